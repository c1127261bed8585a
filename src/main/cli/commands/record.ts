import type { Command, OptionValues } from 'commander';
import { recordFacts, volumesTable } from '@/report/tables/record';
import { print } from '../io';
import { tableText } from '../readable';
import { addRecordOptions, loadRecord } from '../record-file';
import { addManyOptions, asksForMany, readMany } from '../record-many';

export function register(program: Command): void {
  const command = program
    .command('record')
    .description('read a flow or demand record into monthly volumes in Mm³')
    .argument('<file>', 'text table, xlsx workbook or USGS JSON')
    .option('--json', 'print one JSON document');
  addRecordOptions(addManyOptions(command)).action(async (file: string, flags: OptionValues) => {
    if (asksForMany(flags)) return readMany(file, flags);
    const record = await loadRecord(file, flags);
    print(flags.json, record, () => [
      recordFacts(record)
        .map(([label, text]) => `${label}: ${text}`)
        .join('\n'),
      tableText(volumesTable(record)),
    ]);
  });
}

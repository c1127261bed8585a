import type { Command, OptionValues } from 'commander';
import { parseWith } from '@/contract/validate';
import { yieldQuerySchema } from '@/contract/yield';
import { curvesTable, yieldMeasures } from '@/studies/yield/tables';
import { numberArgument, print, table } from '../io';
import { tableText } from '../readable';
import { addRecordOptions, loadRecord } from '../record-file';

export function register(program: Command): void {
  const command = program
    .command('yield')
    .description('run a capacity and a target on a record, and find the no-fail storage')
    .argument('<file>', 'inflow record')
    .requiredOption('--capacity <Mm3>', "active storage, in Mm³ whatever the record's unit", numberArgument)
    .requiredOption('--target <Mm3>', 'release wanted, in Mm³ a month', numberArgument)
    .option('--curves', 'add the storage-yield-reliability curves')
    .option('--json', 'print one JSON document');
  addRecordOptions(command).action(async (file: string, flags: OptionValues) => {
    const { capacity, target } = parseWith(yieldQuerySchema, flags, 'The command line');
    const record = await loadRecord(file, flags);
    const { analyseYield, yieldCurves } = await import('@/studies/yield/compute');
    const analysis = analyseYield(record, capacity, target);
    const curves = flags.curves ? yieldCurves(record) : undefined;
    for (const warning of analysis.warnings) console.error(`Warning: ${warning}`);
    print(flags.json, { ...analysis, curves }, () => [
      `A capacity of ${capacity} Mm³, starting full, with a target of ${target} Mm³ a month`,
      table(
        ['Measure', 'Value', 'Meaning'],
        yieldMeasures(analysis).map(({ label, value, unit, meaning }) => [
          label,
          unit ? `${value} ${unit}` : value,
          meaning,
        ]),
        3,
      ),
      tableText(curvesTable(curves ?? yieldCurves(record, [target]), 'Storage needed')),
    ]);
  });
}

import { Option, type Command, type OptionValues } from 'commander';
import { badInput } from '@/contract/errors';
import type { System } from '@/contract/system';
import { isSystem } from '@/contract/system-file';
import { EXPORT_TARGETS, type ExportTarget } from '@/contract/system-simulation';
import {
  emit,
  loadAlternative,
  loadScenario,
  numberArgument,
  print,
  refuseClashingOutputs,
  remark,
  writeOutput,
} from '../io';

function loadSystem(path: string): System {
  const alternative = loadAlternative(path);
  if (isSystem(alternative)) return alternative;
  throw badInput(`${path} is a scenario, and this needs a system. "headpond to-system" makes one of it.`);
}

function registerWhy(program: Command): void {
  program
    .command('why')
    .description('say why a demand or minimum flow of a system went short')
    .argument('<system>', 'a system file')
    .argument('<user>', 'the name of the demand or minimum flow')
    .argument('[month]', 'of the record, as 1976-08 (default: its worst)')
    .option('--json', 'print one JSON document')
    .action(async (file: string, user: string, month: string | undefined, { json }: OptionValues) => {
      const system = loadSystem(file);
      const [{ explainMonth }, { accountTable }, { tableText }] = await Promise.all([
        import('@/simulation/system/why'),
        import('@/report/tables/system'),
        import('../readable'),
      ]);
      const explanation = explainMonth(system, user, month);
      print(json, explanation, () => [
        [explanation.headline, ...explanation.reasons.map(({ sentence }) => sentence)].join('\n- '),
        ...(explanation.account.length ? [tableText(accountTable(explanation))] : []),
      ]);
    });
}

function registerExport(program: Command): void {
  program
    .command('export')
    .description('write a system as a Pywr model, or the months of its record for a spreadsheet')
    .argument('<system>', 'a system file')
    .addOption(new Option('--to <format>', 'what to write').choices(EXPORT_TARGETS).makeOptionMandatory())
    .option('--out <file>', 'write here, not to standard output')
    .action(async (file: string, { to, out }: { to: ExportTarget; out?: string }) => {
      if (to === 'xlsx' && !out)
        throw badInput('A workbook needs a file: add --out, as in --out series.xlsx.');
      const system = loadSystem(file);
      refuseClashingOutputs([out]);
      const { content, encoding, cautions } = await (
        await import('@/report/export/system')
      ).exportSystem(system, to);
      if (out) writeOutput(out, Buffer.from(content, encoding));
      else emit(content);
      for (const caution of cautions) remark(`Not carried over exactly: ${caution}`);
    });
}

function registerToSystem(program: Command): void {
  program
    .command('to-system')
    .description("write a scenario's reservoir as a system, to build a river around it")
    .argument('<scenario>', 'a scenario file')
    .requiredOption('--capacity <volume>', 'as "headpond solve" or "size" found it', numberArgument)
    .option('--out <file>', 'write here, not to standard output')
    .action(async (file: string, { capacity, out }: { capacity: number; out?: string }) => {
      const scenario = loadScenario(file);
      const system = (await import('@/simulation/system/from-scenario')).scenarioToSystem(scenario, capacity);
      const text = `${JSON.stringify(system, null, 2)}\n`;
      if (out) writeOutput(out, text);
      else emit(text);
      remark(system.notes!);
    });
}

export function register(program: Command): void {
  for (const add of [registerWhy, registerExport, registerToSystem]) add(program);
}

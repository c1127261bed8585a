/** One command for each study of the list. */
import { basename } from 'node:path';
import type { Command, OptionValues } from 'commander';
import { formatList } from '@/contract/format';
import type { StudyInput } from '@/contract/study';
import { isSystem } from '@/contract/system-file';
import { parseWith } from '@/contract/validate';
import { studyOf } from '@/studies/input';
import { STUDY_KINDS } from '@/studies/list';
import type { Study } from '@/studies/study';
import {
  EXIT,
  loadAlternative,
  loadScenario,
  print,
  refuseClashingOutputs,
  remark,
  terminalControl,
  writeOutput,
} from '../io';
import { addRecordOptions, loadRecord } from '../record-file';
import { addSourceOptions, loadSources } from '../record-sources';
import { addStoreOptions, keeperFor } from '../store-flags';
import { addRequestOptions } from '../study-flags';

async function loadSubject(
  { subjects }: Study,
  file: string,
  flags: OptionValues,
): Promise<Omit<StudyInput, 'request'>> {
  if (subjects.includes('record')) return { record: await loadRecord(file, flags) };
  if (!subjects.length) return {};
  if (!subjects.includes('system')) return { scenario: loadScenario(file) };
  const alternative = loadAlternative(file);
  return isSystem(alternative) ? { system: alternative } : { scenario: alternative };
}

function addStudy(program: Command, kind: string): void {
  const study = studyOf(kind);
  const {
    takesRecords,
    writes,
    file: fileOf,
    document = (answer: unknown): unknown => answer,
    infeasible,
  } = study.command ?? {};
  const printed = fileOf ? undefined : writes;
  const command = program.command(kind).description(study.purpose);
  if (study.subjects.length) {
    const name = study.subjects.length > 1 || study.subjects[0] === 'record' ? 'file' : study.subjects[0];
    command.argument(`<${name}>`, `a ${formatList(study.subjects, 'or')} file`);
  }
  const requestOf = addRequestOptions(command, study);
  if (writes) command.option('--out <file>', `write ${writes}`);
  addStoreOptions(command, 'study').option('--json', `print ${printed ?? 'one JSON document'}`);
  if (study.subjects.includes('record')) addRecordOptions(command);
  if (takesRecords) addSourceOptions(command);

  command.action(async () => {
    const [file = ''] = command.args;
    const flags = command.opts();
    const subject = await loadSubject(study, file, flags);
    const given = { ...requestOf(flags), ...(takesRecords && (await loadSources(flags))) };
    const input = { ...subject, request: parseWith(study.request, given, 'The command line') };
    refuseClashingOutputs([flags.out]);
    using keeper = await keeperFor(flags);
    const [{ runStudy }, { viewOf }, { studyBlocks }] = await Promise.all([
      import('@/studies/run'),
      import('@/studies/view'),
      import('../readable'),
    ]);
    const answer = await runStudy(kind, input, terminalControl());
    const view = viewOf({ kind, input, answer });
    if (flags.out)
      writeOutput(flags.out, `${JSON.stringify(fileOf?.(answer, input) ?? document(answer), null, 2)}\n`);
    const ending = flags.out ? `Wrote ${writes} to ${flags.out}.` : `To keep ${writes}, add --out FILE.`;
    print(flags.json, document(answer), () => [...studyBlocks(view), ...(writes ? [ending] : [])]);
    // Such a document is not the answer, and so lacks its words.
    if (flags.json && printed) remark([view.finding.headline, ...view.finding.details].join('\n'));
    for (const warning of view.warnings) remark(`Warning: ${warning}`);
    keeper?.keepStudy({ kind, input, answer }, basename(file));
    if (infeasible?.(answer)) process.exitCode = EXIT.infeasible;
  });
}

export function register(program: Command): void {
  for (const kind of STUDY_KINDS) addStudy(program, kind);
}

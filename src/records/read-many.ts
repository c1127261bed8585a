/** Many columns or series of one file, each as a record of its own. The file is opened once. */
import { badInput } from '@/contract/errors';
import { freeName } from '@/contract/names';
import type { ManyBy, NamedOutcome } from '@/contract/reading';
import { MOST_AT_ONCE, type ReadOptions } from '@/contract/record';
import { Inquiry } from './inquiry';
import { faultText, openTable, outcomeOf, readTable, type Reached } from './read';

/** With no `choices`, all that could hold flows. What stops the whole file is thrown, with the flag that settles it. */
export async function inspectMany(
  bytes: Uint8Array,
  file: string,
  options: ReadOptions,
  by: ManyBy,
  choices?: readonly string[],
): Promise<NamedOutcome[]> {
  const opening = new Inquiry({ ...options, [by]: undefined });
  const reached: Reached = { valueColumns: [] };
  const trial = await outcomeOf(async () =>
    readTable(await openTable(bytes, opening, reached), file, opening.branch({}), { ...reached }),
  );
  const { table } = reached;
  const offered =
    trial.question?.option === by ? trial.question.choices.map(({ value }) => value) : undefined;
  const wanted = choices ?? offered;
  if (!table || (!wanted && !trial.record)) throw badInput(`${file}: ${faultText(trial)}`);
  if (!wanted) throw badInput(`${file}: It holds only one ${by} of flows, so read it as one record.`);
  if (by === 'column' && (table.layout.spread || options.valueColumns))
    throw badInput(`${file}: Its columns of values belong to one record.`);
  if (wanted.length > MOST_AT_ONCE)
    throw badInput(
      `${file}: ${wanted.length} records are more than the limit of ${MOST_AT_ONCE} at once. Name those that are needed.`,
    );

  const outcomes: NamedOutcome[] = [];
  for (const choice of new Set(wanted)) {
    const inquiry = opening.branch({ [by]: choice });
    const outcome = await outcomeOf(() => readTable(table, file, inquiry, { ...reached }));
    const setting = inquiry.settings.get(by);
    const found = setting?.value ?? choice;
    // A column with no heading of its own goes by its number.
    const isNumbered = by === 'column' && !table.rows.first.headings.names.includes(found);
    const wished = (isNumbered && setting?.choices.find(({ value }) => value === found)?.label) || found;
    const name = freeName(
      wished,
      outcomes.map((other) => other.name),
    );
    outcomes.push({ ...outcome, choice, name });
  }
  return outcomes;
}

import type { Scenario } from '@/contract/scenario';
import { heading, paragraph, tableBlock, type Block } from '../document/content';
import type { Entry } from '../tables/comparison';
import {
  correlationTable,
  curveTable,
  momentsTable,
  periodsTable,
  poolsTable,
  pricesTable,
  PRINTED_PERIODS,
  quantitiesOf,
  yearsTable,
} from '../tables/inputs';
import { parametersTable } from '../tables/parameters';
import type { Table } from '../tables/table';
import { nameList } from '../tables/words';
import { runEntry, titled, type Subject } from './subjects';

const PRINTED_CURVE_ROWS = 40;

interface Input {
  readonly kind: 'table' | 'data';
  readonly table: Table | null;
}

function inputsOf(scenario: Scenario): Input[] {
  return [
    { kind: 'table', table: periodsTable(scenario) },
    {
      kind: (scenario.curve?.storage.length ?? 0) > PRINTED_CURVE_ROWS ? 'data' : 'table',
      table: curveTable(scenario),
    },
    ...quantitiesOf(scenario).flatMap((quantity): Input[] => [
      { kind: 'table', table: momentsTable(quantity) },
      {
        kind: quantity.periods.length > PRINTED_PERIODS ? 'data' : 'table',
        table: correlationTable(quantity),
      },
      { kind: 'data', table: yearsTable(quantity) },
    ]),
    { kind: 'table', table: poolsTable(scenario) },
    { kind: 'table', table: pricesTable(scenario) },
  ];
}

function versionEntries({ entry, versions }: Subject): Entry[] {
  return [entry, ...versions.slice(1).map(({ name, runs }) => runEntry(runs[0], name))];
}

/** Each table stands once, under the names of all the alternatives that share it. */
export function inputsInFull(subjects: readonly Subject[]): Block[] {
  const versions = subjects.flatMap((subject) => subject.versions);
  const inputs = versions.flatMap(({ name, scenario }) =>
    inputsOf(scenario).flatMap(({ kind, table }, place) => (table ? [{ name, kind, table, place }] : [])),
  );
  const shared = Map.groupBy(
    inputs.toSorted((a, b) => a.place - b.place),
    ({ table }) => JSON.stringify(table),
  );
  return [...shared.values()].map((owners): Block => {
    const [{ kind, table }] = owners;
    if (versions.length === 1) return { kind, table };
    return {
      kind,
      table: titled(owners.length === versions.length ? 'all alternatives' : nameList(owners), table),
    };
  });
}

export function inputsSection(subjects: readonly Subject[]): Block[] {
  const notes = subjects.flatMap(({ name, entry: { scenario } }) =>
    scenario.notes?.trim() ? [heading(`Notes on ${name}`), paragraph(scenario.notes.trim())] : [],
  );
  return [
    tableBlock(parametersTable(subjects.flatMap(versionEntries))),
    paragraph('The figures of every period are in the appendix.'),
    ...notes,
  ];
}

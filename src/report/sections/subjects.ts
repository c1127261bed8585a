/** The alternatives as the sections speak of them: by short names, and with each version of the scenario once. */
import { roundedUp } from '@/contract/format';
import { askedScenario, type ReportAlternative, type ReportRun } from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { assess } from '@/sizing/solve';
import type { Figure } from '../charts/theme';
import { tableBlock, type Block } from '../document/content';
import { compare, type Entry } from '../tables/comparison';
import { missedInSimulation } from '../tables/simulation';
import { advisedCapacity } from '../tables/sizing';
import type { Table } from '../tables/table';
import { verdict } from '../tables/verdict';
import type { Finding } from '../tables/words';
import { remembered } from './remembered';

/** The runs that were made from the same figures. */
export interface Version {
  /** As in "Bodrog A", or "Bodrog A, earlier version". */
  readonly name: string;
  readonly scenario: Scenario;
  readonly runs: readonly ReportRun[];
}

export interface Subject extends ReportAlternative {
  readonly shortName: string;
  /** Its first run, under the alternative's name. */
  readonly entry: Entry;
  readonly versions: readonly Version[];
}

export function runEntry({ label, scenario, solution, stale }: ReportRun, name = label): Entry {
  return { name, scenario, solution, stale };
}

function versionsOf(name: string, runs: readonly ReportRun[]): Version[] {
  const figuresOf = ({ scenario }: ReportRun): string => JSON.stringify({ ...scenario, name: '', notes: '' });
  const groups = [...Map.groupBy(runs, figuresOf).values()];
  return groups.map((own) => {
    const [{ scenario, stale }] = own;
    const alike = groups.filter(([first]) => first.stale === stale);
    const place = alike.indexOf(own);
    // A design checked under another distribution is up to date, yet has figures of its own.
    const variant = place ? `, variant ${place}` : '';
    const earlier = `, earlier version${alike.length > 1 ? ` ${place + 1}` : ''}`;
    return { name: name + (stale ? earlier : variant), scenario, runs: own };
  });
}

const assessed = remembered(assess);

/** Where the record needs more than the synthetic years, the larger capacity is the one that is compared. */
function advisedEntry(run: ReportRun, name: string): Entry {
  const { design, method } = run.solution;
  const advised = advisedCapacity(run.solution);
  if (method !== 'bisection' || !design || !advised || advised <= design.capacity) return runEntry(run, name);
  const built = { ...design, capacity: roundedUp(advised, 3) };
  return { ...runEntry(run, name), checked: assessed(askedScenario(run), built, { model: 'simulated' }) };
}

export function subjectsOf(alternatives: readonly ReportAlternative[]): Subject[] {
  if (!alternatives.length) return [];
  const entries = alternatives.map(({ name, runs, need }) => ({ ...advisedEntry(runs[0], name), need }));
  return compare(entries).items.map(({ name: shortName }, i) => ({
    ...alternatives[i],
    shortName,
    entry: entries[i],
    versions: versionsOf(shortName, alternatives[i].runs),
  }));
}

/** Each with a simulation that overturns its verdict, if one does. */
export function summaryEntries(subjects: readonly Subject[]): Entry[] {
  return subjects.map(({ entry, runs }) => ({
    ...entry,
    // A simulation is of the run's own capacity, and says nothing against a larger one that is advised.
    simulation: entry.checked
      ? undefined
      : runs[0].simulations.find((simulation) => missedInSimulation(simulation).length),
  }));
}

/** A lone sizing is told in its own words, which set the record beside the synthetic years. */
export function verdictOn(subjects: readonly Subject[]): Finding {
  const entries = summaryEntries(subjects);
  return verdict(entries.length > 1 ? entries : [{ ...entries[0], checked: undefined }]);
}

/** As in "Bodrog A", with the run's label where the alternative has several. */
export function runName({ versions, runs }: Subject, run: ReportRun): string {
  const { name } = versions.find((version) => version.runs.includes(run))!;
  return runs.length > 1 ? `${name}, ${run.label}` : name;
}

/** A title that says whose table it is, since a reader may meet it alone, on a later page or in a spreadsheet. */
export function titled<Item extends { readonly title: string }>(owner: string, item: Item): Item {
  return { ...item, title: `${item.title} – ${owner}` };
}

export function tableOf(owner: string, table: Table | null): Block[] {
  return table?.rows.length ? [tableBlock(titled(owner, table))] : [];
}

export function figureOf(owner: string, figure: Figure | null, large?: boolean): Block[] {
  if (!figure) return [];
  return [
    { kind: 'figure', figure: { ...titled(owner, figure), table: titled(owner, figure.table) }, large },
  ];
}

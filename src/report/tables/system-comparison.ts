/** Systems side by side, with users and reservoirs matched by name. The first is the one that the others vary. */
import { formatList, formatNumber, formatProbability } from '@/contract/format';
import { recordVerdictOf, verdictOf } from '@/contract/simulation';
import type {
  ReservoirOutcome,
  SystemOutcome,
  SystemSimulation,
  UserOutcome,
} from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { INTERVAL_NOTE } from './share-cells';
import { annualCell, type Basis } from './system';
import { outcomeOn } from './system-words';
import {
  EMPTY_CELL,
  largest,
  numberCell,
  numberColumn,
  row,
  textColumn,
  type Cell,
  type Row,
  type Table,
} from './table';
import { targetText, type Finding } from './words';

/** All in one unit of volume: convert with `inUnit` before simulating. */
export type ComparedSystems = readonly SystemSimulation[];

const MOST_CHANGES = 3;
/** A smaller change of annual reliability is left to the table. */
const LEAST_CHANGE = 0.002;
const YEARS: Readonly<Record<Basis, string>> = { record: 'on the record', synthetic: 'in synthetic years' };

/** The synthetic years only if every system has some. */
export function comparedOutcomes(
  systems: ComparedSystems,
  basis: Basis,
): { outcomes: SystemOutcome[]; on: Basis; years: string } {
  const on = systems.every((own) => own.synthetic) ? basis : 'record';
  return { on, outcomes: systems.map((own) => outcomeOn(own, on)), years: YEARS[on] };
}

/** For each name, in the order of first mention, its entry in each list. */
export function matched<Item extends { readonly name: string }>(
  lists: readonly (readonly Item[])[],
): [string, (Item | undefined)[]][] {
  const names = new Set(lists.flat().map(({ name }) => name));
  return [...names].map((name) => [name, lists.map((list) => list.find((own) => own.name === name))]);
}

function volumes(
  label: string,
  values: readonly (number | null | undefined)[],
  unit: string,
  reference = largest(values),
): Row {
  return row(
    label,
    values.map((value) => numberCell(value, 3, value && reference)),
    unit,
  );
}

function reliabilityCell(simulation: SystemSimulation, basis: Basis, user: UserOutcome | undefined): Cell {
  if (!user) return EMPTY_CELL;
  const cell = annualCell(simulation, basis, user);
  return user.target === null
    ? cell
    : { ...cell, detail: `${cell.detail}, target ${targetText(user.target)}` };
}

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const unmetDemand = ({ users }: SystemOutcome): number =>
  total(users.map((own) => (own.kind === 'demand' ? own.shortage : 0)));
const capacityOf = ({ reservoirs }: SystemOutcome): number => total(reservoirs.map((own) => own.capacity));

export function systemComparisonTable(systems: ComparedSystems, basis: Basis): Table {
  const { outcomes, on, years } = comparedOutcomes(systems, basis);
  const unit = unitLabel(systems[0].unit);
  const yearly = `${unit} a year`;
  const users = matched(outcomes.map((own) => own.users));
  const reservoirs = matched(outcomes.map((own) => own.reservoirs.filter(({ capacity }) => capacity > 0)));
  const ofReservoirs = (group: string, read: (own: ReservoirOutcome) => number): Row[] => [
    { group },
    ...reservoirs.map(([name, all]) =>
      volumes(
        name,
        all.map((own) => own && read(own)),
        unit,
        largest(all.map((own) => own?.capacity)),
      ),
    ),
  ];
  const optional = (label: string, values: (number | null | undefined)[], own: string): Row[] =>
    values.some(Boolean) ? [volumes(label, values, own)] : [];
  return {
    title: `Systems side by side, ${years}`,
    columns: [
      textColumn('Figure'),
      ...systems.map(({ name }, i) => ({
        ...numberColumn(name),
        detail: `${formatNumber(outcomes[i].years, 1)} years`,
      })),
    ],
    rows: [
      ...(users.length
        ? [
            { group: 'Share of years with no shortage' },
            ...users.map(([name, all]) =>
              row(
                name,
                all.map((own, i) => reliabilityCell(systems[i], on, own)),
              ),
            ),
            { group: 'Mean shortage' },
            ...users.map(([name, all]) =>
              volumes(
                name,
                all.map((own) => own?.shortage),
                yearly,
              ),
            ),
          ]
        : []),
      ...(reservoirs.length
        ? [
            ...ofReservoirs('Mean storage', (own) => own.meanStorage),
            ...ofReservoirs('Lowest storage', (own) => own.lowest.storage),
          ]
        : []),
      { group: 'The whole system' },
      volumes('Capacity', outcomes.map(capacityOf), unit),
      volumes('Demand not met', outcomes.map(unmetDemand), yearly),
      volumes(
        'Shortage in the worst drought',
        outcomes.map((own) => own.droughts.at(0)?.shortage ?? 0),
        unit,
      ),
      ...optional(
        'Evaporation',
        outcomes.map((own) => own.balance.evaporation),
        yearly,
      ),
      volumes(
        'Outflow',
        outcomes.map((own) => own.balance.outflow),
        yearly,
      ),
      ...optional(
        'Mean energy',
        outcomes.map((own) => own.energy?.mean.value),
        'GWh a year',
      ),
      ...optional(
        'Firm energy',
        outcomes.map((own) => own.energy?.firmYear),
        'GWh a year',
      ),
    ],
    notes: [`${INTERVAL_NOTE} A month under restriction counts as short.`],
  };
}

function usersWith({ users }: SystemOutcome, basis: Basis, verdict: string): string[] {
  const judge = basis === 'record' ? recordVerdictOf : verdictOf;
  return users
    .filter(
      ({ target, annualReliability }) => target !== null && judge(annualReliability, target) === verdict,
    )
    .map(({ name }) => name);
}

function changesText(base: SystemOutcome, variant: SystemOutcome, unit: string): string {
  const share = ({ annualReliability: { value, low, high } }: UserOutcome): string =>
    formatProbability(value, (high - low) / 4);
  const changed = matched([base.users, variant.users])
    .flatMap(([name, [a, b]]) => (a && b && share(a) !== share(b) ? [{ name, a, b }] : []))
    .map((own) => ({ ...own, size: Math.abs(own.a.annualReliability.value - own.b.annualReliability.value) }))
    .filter(({ size }) => size >= LEAST_CHANGE)
    .sort((x, y) => y.size - x.size);
  const named = changed
    .slice(0, MOST_CHANGES)
    .map(({ name, a, b }) => `from ${share(a)} to ${share(b)} for ${name}`);
  const more = changed.length > named.length ? `, and changes for ${changed.length - named.length} more` : '';
  const [before, after] = [base, variant].map((own) => formatNumber(unmetDemand(own), 3));
  const volume = before === after ? `stays at ${after}` : `goes from ${before} to ${after}`;
  const reliability = named.length
    ? `annual reliability goes ${formatList(named)}${more}`
    : 'annual reliability hardly changes';
  return `${reliability}; the demand not met ${volume} ${unit} a year`;
}

/** Whatever makes the figures less than like for like. */
export function comparisonCautions(systems: ComparedSystems, basis: Basis): string[] {
  const spans = systems.map(({ name, record }) => ({ name, span: `${record.first} to ${record.last}` }));
  const without = systems.filter(({ synthetic }) => !synthetic).map(({ name }) => `"${name}"`);
  return [
    new Set(spans.map(({ span }) => span)).size > 1 &&
      `The records cover different months, and so different droughts: ${spans.map(({ name, span }) => `"${name}", ${span}`).join('; ')}.`,
    new Set(systems.map(({ yearStart }) => yearStart)).size > 1 &&
      'Their years start in different months, which moves annual reliability.',
    basis === 'synthetic' &&
      without.length > 0 &&
      `No synthetic years could be made for ${formatList(without)}, so all are compared on the record.`,
  ].filter((text) => text !== false);
}

export function systemComparisonFinding(systems: ComparedSystems, basis: Basis): Finding {
  const { outcomes, on, years } = comparedOutcomes(systems, basis);
  const unit = unitLabel(systems[0].unit);
  const other = on === 'record' ? 'synthetic' : 'record';
  const judged = outcomes.map((outcome, i) => ({
    name: `"${systems[i].name}"`,
    targeted: outcome.users.some(({ target }) => target !== null),
    missed: usersWith(outcome, on, 'missed'),
    unclear: usersWith(outcome, on, 'unclear'),
    // The basis that is not on show has its say too.
    elsewhere:
      other === 'record' || systems[i].synthetic
        ? usersWith(outcomeOn(systems[i], other), other, 'missed')
        : [],
  }));
  const details = [
    ...outcomes
      .slice(1)
      .map(
        (own, i) =>
          `From ${judged[0].name} to ${judged[i + 1].name}, ${changesText(outcomes[0], own, unit)}.`,
      ),
    ...judged
      .filter(({ missed }) => missed.length)
      .map(({ name, missed }) => `${name} misses the target of ${formatList(missed)}.`),
  ];
  const names = (all: readonly { name: string }[]): string => formatList(all.map(({ name }) => name));
  if (!judged.some(({ targeted }) => targeted)) {
    const unmet = outcomes.map((own) => Number(unmetDemand(own).toPrecision(3)));
    const least = judged.filter((_, i) => unmet[i] === Math.min(...unmet));
    const headline =
      least.length === judged.length
        ? `The systems leave the same demand unmet ${years}.`
        : `${names(least)} ${least.length > 1 ? 'leave' : 'leaves'} the least demand unmet ${years}.`;
    return { tone: 'neutral', headline, details };
  }
  const open = judged.filter(({ targeted, missed }) => targeted && !missed.length);
  const met = open.filter(({ unclear, elsewhere }) => !unclear.length && !elsewhere.length);
  const doubts = open.flatMap(({ name, unclear, elsewhere }) => [
    ...(unclear.length ? [`${name} is too near the target of ${formatList(unclear)} to tell.`] : []),
    ...(elsewhere.length
      ? [`${name} misses the target of ${formatList(elsewhere)} ${YEARS[other]}, though not ${years}.`]
      : []),
  ]);
  const headline = met.length
    ? `${names(met)} ${met.length > 1 ? 'meet' : 'meets'} every target ${years}.`
    : open.length
      ? `No system is sure to meet every target; ${names(open)} may.`
      : `No system meets every target ${years}.`;
  return {
    tone: met.length ? 'good' : open.length ? 'warning' : 'bad',
    headline,
    details: [...details, ...doubts],
  };
}

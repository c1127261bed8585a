/** Page one of a report on systems: who is supplied how reliably, what that rests on, and what would change it. */
import { formatList, formatNumber, formatProbability } from '@/contract/format';
import { recordVerdictOf, verdictOf } from '@/contract/simulation';
import type { System } from '@/contract/system';
import { nodesOf, recordsInUse } from '@/contract/system-parts';
import type { SystemSimulation, UserOutcome } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { systemProspects } from '@/studies/outlook';
import { heading, lead, list, paragraph, tableBlock, type Block } from '../document/content';
import { systemFinding } from '../tables/system';
import { systemComparisonFinding } from '../tables/system-comparison';
import { EMPTY_CELL, numberColumn, row, textColumn, type Cell, type Table } from '../tables/table';
import { trustFinding } from '../tables/trust';
import { givenText, targetText, yearsText } from '../tables/words';
import { trustIn } from './record';
import { remembered } from './remembered';
import { choiceHeadline } from './system-models';
import { simulationOf, simulationsOf, type Network } from './systems';

/** What the page has room for. */
const MOST_USERS = 7;
const MOST_RESERVOIRS = 6;

/** Three decimals are the most that a client needs. */
const LEAST_ERROR = 0.0005;

const MARKED = { met: 'met', missed: 'missed', unclear: undefined } as const;

function supplyCell(user: UserOutcome | undefined, recorded: boolean): Cell {
  if (!user) return EMPTY_CELL;
  const { annualReliability, target } = user;
  const { value, low, high } = annualReliability;
  const text = formatProbability(value, Math.max(LEAST_ERROR, (high - low) / 2));
  if (target === null) return { text, value };
  return { text, value, mark: MARKED[(recorded ? recordVerdictOf : verdictOf)(annualReliability, target)] };
}

const prospectsOf = remembered(systemProspects);

function reliabilityTable(network: Network): Table {
  const { record, synthetic } = simulationOf(network);
  const { users } = synthetic ?? record;
  const spare = ({ annualReliability, target }: UserOutcome): number =>
    annualReliability.value - (target ?? 0);
  const listed = new Set(users.toSorted((a, b) => spare(a) - spare(b)).slice(0, MOST_USERS));
  const cases = [
    { change: 'The record', outcome: record, recorded: true },
    ...(synthetic ? [{ change: 'Synthetic years', outcome: synthetic, recorded: false }] : []),
    ...prospectsOf(network.design, network.years).map((prospect) => ({ ...prospect, recorded: !synthetic })),
  ];
  return {
    title: 'Share of years supplied in full',
    columns: [textColumn('User'), numberColumn('Target'), ...cases.map(({ change }) => numberColumn(change))],
    rows: users
      .filter((user) => listed.has(user))
      .map(({ name, target }) =>
        row(name, [
          target === null ? EMPTY_CELL : { text: targetText(target), value: target },
          ...cases.map(({ outcome, recorded }) =>
            supplyCell(
              outcome.users.find((user) => user.name === name),
              recorded,
            ),
          ),
        ]),
      ),
    notes: [
      `Each change is made by itself, on ${synthetic ? 'the same synthetic years' : 'the record'}.${listed.size < users.length ? ` These are the ${listed.size} of ${users.length} users with least to spare.` : ''}`,
    ],
  };
}

function premises(design: System, { record, synthetic, unit }: SystemSimulation): string[] {
  const label = unitLabel(unit);
  const dams = nodesOf(design, 'reservoir').filter(({ capacity }) => capacity);
  const total = dams.reduce((all, { capacity }) => all + Number(capacity), 0);
  const records = recordsInUse(design);
  const evaporates = dams.some(({ evaporation }) => [evaporation].flat().some(Boolean));
  return [
    dams.length > MOST_RESERVOIRS
      ? `${dams.length} reservoirs that hold ${formatNumber(total, 4)} ${label} together.`
      : dams.length
        ? `Capacities in ${label}: ${formatList(dams.map(({ name, capacity }) => `${name} ${givenText(Number(capacity))}`))}.`
        : 'There is no storage.',
    `${records.length > 1 ? `${records.length} records` : `The record ${records[0]}`} of ${yearsText(record.years)}, ${record.first} to ${record.last}, taken to stand for the future.`,
    ...(synthetic ? [trustFinding(trustIn(design)!).headline] : []),
    'Each month, water goes to the users in strict order of priority, with no forecast.',
    `It does not allow for ${evaporates ? '' : 'evaporation, '}seepage, sediment or travel time.`,
  ];
}

export function systemsOpening(networks: readonly Network[]): Block[] {
  const simulations = simulationsOf(networks);
  const [{ design, origin }] = networks;
  const [simulation] = simulations;
  const own = systemFinding(simulation);
  const several = simulations.length > 1;
  const chosen = choiceHeadline(networks[0]);
  const headlines = [
    ...(several
      ? [systemComparisonFinding(simulations, 'synthetic').headline, `This page is about ${design.name}.`]
      : []),
    // A design that its own model accepts may still fail in operation, and then the two belong together.
    ...(chosen && own.tone === 'bad'
      ? [`${chosen} ${own.headline}`]
      : [...(chosen ? [chosen] : []), own.headline]),
  ];
  return [
    lead(headlines[0]),
    paragraph([...headlines.slice(1), ...own.details].join(' ')),
    ...origin,
    ...(simulation.record.users.length
      ? [heading('How reliable it is, and what would change that'), tableBlock(reliabilityTable(networks[0]))]
      : []),
    heading('What it rests on'),
    list(premises(design, simulation)),
  ];
}

/** What the method takes for granted, told only of the models, methods and distributions that were used. */
import { METHOD_INFO, MODEL_INFO } from '@/contract/catalogue';
import { PAPER_CREDIT } from '@/studies/paper/published';
import type { Demand, Inflow } from '@/contract/scenario';
import type { Solution } from '@/contract/solution';
import { factList, heading, list, paragraph, type Block, type Fact } from '../document/content';
import { STATUS_WORDS } from '../tables/words';
import type { Subject } from './subjects';

const OF_THE_PLAN = [
  'A one-year model starts every year from the same storage. It does not see a drought that lasts several years; operation year after year does.',
  "Releases are planned before the year begins and do not respond to that year's inflow or demand.",
  'Storage is the starting storage plus inflow less releases. It is not cut off when the reservoir spills or empties, and evaporation, seepage and sediment are left out.',
  'Its supply figure is the chance that the planned releases cover every demand of a year. It takes for granted that the water is there to release; the minimum-storage goals measure that risk.',
  'Different release plans can share one optimum, so the capacity is better determined than any single release.',
];

const OF_ALL = [
  'Each storage goal is judged by itself, at the end of its period. The probability that all of them hold in one year is lower.',
  'The distributions of inflow and demand are taken as known and as lasting. Error bounds cover the computation, not a short record or a changing climate.',
];

const LIMITS = [
  'This is a screening study. It sizes and ranks alternatives, and shows which goals conflict. It does not replace the detailed design of a dam or of its operating rules.',
  'Freeboard here is empty storage at the end of a period. It does not replace flood routing or a spillway study.',
  'Dry spells shorter than a period, seepage and the loss of storage to sediment are not seen.',
];

const INFLOW_NOTES: Readonly<Partial<Record<Inflow['distribution'], string>>> = {
  normal:
    'Normal inflow is symmetric, whereas rivers are usually skewed. Storage goals with a high reliability depend most on this choice.',
  observed: 'Inflow is drawn from observed years, so no year is drier or wetter than those on record.',
};

const DEMAND_NOTES: Readonly<Partial<Record<Demand['distribution'], string>>> = {
  normal:
    'Normal demand has a light upper tail. With skewed demand of the same mean and spread, a very high supply reliability would be lower than stated.',
  gamma: 'Gamma demand is built from shared components, and cannot show negative correlations.',
  observed:
    'Demand is drawn from observed years, so its reliability moves in steps and no year is worse than those on record.',
};

const STATUS_MEANINGS: Readonly<Record<Solution['status'], string>> = {
  optimal: 'A lower bound shows that no design is better, to the accuracy given.',
  approximate: 'The design has been checked, but is not shown to be the best.',
  stopped: 'The search was ended early. The design is the one reached by then.',
  infeasible: 'No design meets the requirements together.',
};

const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];

export function assumptionsSection(subjects: readonly Subject[]): Block[] {
  const runs = subjects.flatMap((subject) => subject.runs);
  const models = distinct(runs.map(({ solution }) => solution.model)).map((model) => MODEL_INFO[model]);
  const methods = distinct(runs.map(({ solution }) => solution.method))
    .filter((method) => method !== 'given' && method !== 'bisection')
    .map((method) => METHOD_INFO[method]);
  const statuses = distinct(
    runs.flatMap(({ solution }) => (solution.method === 'given' ? [] : solution.status)),
  );
  const notes = runs.flatMap(({ scenario: { inflow, demand }, solution }) => [
    solution.model === 'simulated' ? [] : (INFLOW_NOTES[inflow.distribution] ?? []),
    (demand && DEMAND_NOTES[demand.distribution]) ?? [],
  ]);
  const planned = runs.some(({ solution }) => solution.model !== 'simulated');
  const operation = distinct(runs.flatMap(({ solution }) => solution.operated?.assumptions ?? []));
  return [
    heading('Models and methods'),
    paragraph(
      `${planned ? `The one-year models follow ${PAPER_CREDIT}. ` : ''}Whatever method found a design, its reliabilities and cost were worked out again by a separate check.`,
    ),
    factList([
      ...models.map(({ label, help }): Fact => [label, help]),
      // The rest of a method's help is advice on choosing it, which a client does not need.
      ...methods.map(({ label, help }): Fact => [label, help.split(/(?<=\.) /)[0]]),
      ...statuses.map((status): Fact => [`Status “${STATUS_WORDS[status]}”`, STATUS_MEANINGS[status]]),
    ]),
    heading('Assumptions'),
    list([...OF_ALL, ...distinct(notes.flat())]),
    ...(planned ? [heading('The one-year plan'), list(OF_THE_PLAN)] : []),
    ...(operation.length ? [heading('Operation year after year'), list(operation)] : []),
    heading('Limits'),
    list(LIMITS),
  ];
}

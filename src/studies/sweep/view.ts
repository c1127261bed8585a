import { formatList } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import type { ModelName } from '@/contract/solution';
import { givenText, sizedText, type Finding } from '@/report/tables/words';
import type { View } from '../study';
import { ONE_YEAR_MODEL } from '../words';
import { sweepFigure } from './charts';
import type { Sweep, SweepAxis, SweepRequest, sweepStudy } from './study';
import { systemReading } from './system-tables';
import {
  inSentence,
  isUnrun,
  ON_RECORD,
  outcomeCell,
  sweepMeasures,
  sweepTable,
  type SweepMeasure,
  type SweepReading,
} from './tables';

function spanOf({ label, unit, values }: SweepAxis): string {
  const to = [givenText(values.at(-1)!), unit].filter(Boolean).join(unit?.startsWith('%') ? '' : ' ');
  return `${inSentence(label)} from ${givenText(values[0])} to ${to}`;
}

function rangeOf({ cases }: Sweep, { label, unit, cell }: SweepMeasure): string | null {
  const cells = cases
    .map(cell)
    .filter(({ value }) => typeof value === 'number')
    .sort((a, b) => Number(a.value) - Number(b.value));
  if (!cells.length) return null;
  const [least, most] = [cells[0].text, cells.at(-1)!.text];
  const range =
    least === most ? `${cells.length > 1 ? 'stays at' : 'is'} ${least}` : `lies between ${least} and ${most}`;
  return [`the ${inSentence(label)}`, range, unit].filter(Boolean).join(' ');
}

/** The record may hold a drought that synthetic years seldom make, and then it belongs in the headline. */
function recordWords({ cases }: Sweep, unit: string): string {
  const needs = cases.flatMap(({ solution }) => {
    const advised = solution?.onRecord?.advised;
    return advised && advised > solution.design!.capacity ? advised : [];
  });
  if (!needs.length) return '';
  return ` The record needs more in ${needs.length} of ${cases.length} cases, up to ${sizedText(Math.max(...needs))} ${unit}: take the larger.`;
}

function findingOf(sweep: Sweep, { measures: [measure], verdict }: SweepReading): Finding {
  const { axes, cases } = sweep;
  const sound = cases.filter((own) => verdict(own).mark === 'met').length;
  const infeasible = cases.filter(
    ({ solution, unserved }) => unserved ?? solution?.status === 'infeasible',
  ).length;
  const range = rangeOf(sweep, measure);
  const record = measure.unit ? recordWords(sweep, measure.unit) : '';
  return {
    tone: !range ? 'bad' : record ? 'warning' : 'neutral',
    headline: `With ${formatList(axes.map(spanOf))}, ${range ?? 'no case has a design'}.${record}`,
    details: [
      ...(cases.some((own) => verdict(own).mark)
        ? [
            `Every goal is met, in operation too, in ${sound} of ${cases.length} cases.${infeasible ? ` There is no feasible design in ${infeasible}.` : ''}`,
          ]
        : []),
      ...cases
        .flatMap(({ values, unserved }) =>
          unserved ? `At ${formatList(values.map(givenText))}: ${unserved}` : [],
        )
        .slice(0, 1),
    ],
  };
}

const varies = ({ vary }: SweepRequest, key: string): boolean => vary.some((own) => own.key === key);

function scenarioReading(scenario: Scenario, given: Sweep, request: SweepRequest): SweepReading {
  const sweep = { ...given, model: given.model as ModelName };
  const measures = sweepMeasures(scenario, sweep);
  // The capacity of a reservoir that exists is no news.
  const existing = varies(request, 'capacity') || scenario.capacity.min === scenario.capacity.max;
  const chief = existing ? measures.find(({ label }) => label === 'Reliability in operation')! : measures[0];
  return {
    measures: [...new Set([chief, ...measures])],
    table: sweepTable(scenario, sweep),
    verdict: outcomeCell,
    soundness: 'meets every goal, in the model, in operation and on any record',
  };
}

export const view: View<typeof sweepStudy> = (sweep, input) => {
  const { request } = input;
  const reading =
    'system' in input ? systemReading(input.system, sweep) : scenarioReading(input.scenario, sweep, request);
  const { measures } = reading;
  const named = (label?: string): SweepMeasure | undefined => measures.find((own) => own.label === label);
  const unsolved = sweep.cases.filter(isUnrun).length;
  const oneYear = 'scenario' in input && sweep.model !== 'simulated';
  return {
    finding: findingOf(sweep, reading),
    warnings: [
      unsolved > 0 && `The sweep was cancelled with ${unsolved} of ${sweep.cases.length} cases not run.`,
      oneYear &&
        varies(request, 'evaporation') &&
        'This model leaves evaporation out, so only the reliability in operation follows it. The simulated model sizes for it.',
      sweep.model === 'foresight' &&
        'Perfect foresight gives a limit, and no design to build: real operators cannot see ahead.',
    ].filter((warning) => warning !== false),
    charts: [
      {
        choices: { label: 'Quantity to draw', options: measures.map(({ label }) => label) },
        draw: (theme, choice) => {
          const drawn = named(choice) ?? measures[0];
          return sweepFigure(
            sweep,
            drawn,
            reading,
            theme,
            drawn.label === 'Capacity' ? named(ON_RECORD) : undefined,
          );
        },
      },
    ],
    tables: [reading.table],
    assumptions: oneYear
      ? [`${ONE_YEAR_MODEL} In operation, its capacity is run year after year on synthetic flows.`]
      : [],
  };
};

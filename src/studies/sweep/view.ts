import { formatList } from '@/contract/format';
import { givenText, sizedText, type Finding } from '@/report/tables/words';
import type { View } from '../study';
import { ONE_YEAR_MODEL } from '../words';
import { sweepFigure } from './charts';
import type { Sweep, SweepAxis, sweepStudy } from './study';
import { isSound, ON_RECORD, sweepMeasures, sweepTable, type SweepMeasure } from './tables';

function spanOf({ label, unit, values }: SweepAxis): string {
  const to = [givenText(values.at(-1)!), unit].filter(Boolean).join(unit?.startsWith('%') ? '' : ' ');
  return `${label[0].toLowerCase()}${label.slice(1)} from ${givenText(values[0])} to ${to}`;
}

function rangeOf({ cases }: Sweep, { label, unit, cell }: SweepMeasure): string | null {
  const cells = cases
    .flatMap(({ solution }) => (solution ? cell(solution) : []))
    .filter(({ value }) => typeof value === 'number')
    .sort((a, b) => Number(a.value) - Number(b.value));
  if (!cells.length) return null;
  const [least, most] = [cells[0].text, cells.at(-1)!.text];
  const range = least === most ? `stays at ${least}` : `lies between ${least} and ${most}`;
  return [`the ${label.toLowerCase()}`, range, unit].filter(Boolean).join(' ');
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

function findingOf(sweep: Sweep, measure: SweepMeasure): Finding {
  const { axes, cases } = sweep;
  const sound = cases.filter(({ solution }) => isSound(solution)).length;
  const infeasible = cases.filter(({ solution }) => solution?.status === 'infeasible').length;
  const range = rangeOf(sweep, measure);
  const record = measure.unit ? recordWords(sweep, measure.unit) : '';
  return {
    tone: !range ? 'bad' : record ? 'warning' : 'neutral',
    headline: `With ${formatList(axes.map(spanOf))}, ${range ?? 'no case has a design'}.${record}`,
    details: [
      `Every goal is met, in operation too, in ${sound} of ${cases.length} cases.${infeasible ? ` There is no feasible design in ${infeasible}.` : ''}`,
    ],
  };
}

export const view: View<typeof sweepStudy> = (sweep, { scenario, request }) => {
  const measures = sweepMeasures(scenario, sweep);
  const table = sweepTable(scenario, sweep);
  const varies = (key: string): boolean => request.vary.some((own) => own.key === key);
  const named = (label?: string): SweepMeasure | undefined => measures.find((own) => own.label === label);
  // The capacity of a reservoir that exists is no news.
  const existing = varies('capacity') || scenario.capacity.min === scenario.capacity.max;
  const chief = existing ? named('Reliability in operation')! : measures[0];
  const unsolved = sweep.cases.filter(({ solution, fault }) => !solution && !fault).length;
  const oneYear = sweep.model !== 'simulated';
  return {
    finding: findingOf(sweep, chief),
    warnings: [
      unsolved > 0 && `The sweep was cancelled with ${unsolved} of ${sweep.cases.length} cases not run.`,
      oneYear &&
        varies('evaporation') &&
        'This model leaves evaporation out, so only the reliability in operation follows it. The simulated model sizes for it.',
    ].filter((warning) => warning !== false),
    charts: [
      {
        choices: {
          label: 'Quantity to draw',
          options: [...new Set([chief, ...measures])].map(({ label }) => label),
        },
        draw: (theme, choice) => {
          const drawn = named(choice) ?? chief;
          return sweepFigure(
            sweep,
            drawn,
            table,
            theme,
            drawn === measures[0] ? named(ON_RECORD) : undefined,
          );
        },
      },
    ],
    tables: [table],
    assumptions: oneYear
      ? [`${ONE_YEAR_MODEL} In operation, its capacity is run year after year on synthetic flows.`]
      : [],
  };
};

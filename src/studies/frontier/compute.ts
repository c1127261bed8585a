import { checkpoint } from '@/common/checkpoint';
import type { Control } from '@/contract/progress';
import type { Frontier } from '@/contract/report';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { sizedText } from '@/report/tables/words';
import { allowedFailures, recordedYears, recordSizer } from '@/sizing/on-record';
import { operate } from '@/sizing/operate';
import { simulatedCapacity } from '@/sizing/search';
import { commonYears } from '../capacity';
import type { Compute } from '../study';
import { chanceFrontier } from './chance';
import type { frontierStudy } from './study';

const LEVELS = [0.5, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98, 0.99, 0.995];
/** Enough to tell a model's promise from operation, and few enough for a screen that waits for every point. */
const OPERATED_YEARS = 5000;

function simulatedFrontier(scenario: Scenario, seed: number, control: Control): Frontier {
  const levels = [...new Set([...LEVELS, scenario.supplyReliability])].sort((a, b) => a - b);
  const years = commonYears(scenario);
  const points = levels.flatMap((reliability, i) => {
    checkpoint(control, 'Tracing the frontier', i / levels.length);
    const asked = { ...scenario, supplyReliability: reliability };
    const { capacity } = simulatedCapacity(asked, { seed, years }, { signal: control.signal });
    return capacity === null ? [] : [{ reliability, capacity }];
  });
  if (!points.length) {
    const message = `There is no frontier: no capacity keeps the goals at a supply reliability of ${levels[0]}.`;
    return { points, highestReliability: null, message };
  }
  const takes = ({ reliability, capacity }: Frontier['points'][number]): string =>
    `${reliability} takes ${sizedText(capacity)} ${unitLabel(scenario.unit)}`;
  const own = points.find(({ reliability }) => reliability === scenario.supplyReliability);
  const last = points[points.length - 1];
  const start = own
    ? `A supply reliability of ${takes(own)}`
    : `No capacity gives a supply reliability of ${scenario.supplyReliability}`;
  const message = `${start}${last === own ? '' : `, and ${takes(last)}`}, in synthetic years.`;
  return { points, highestReliability: last.reliability, message };
}

export const compute: Compute<typeof frontierStudy> = async ({ scenario: given, request }, control) => {
  const { reliability = given.supplyReliability, model, seed } = request;
  const scenario = { ...given, supplyReliability: reliability };
  if (model === 'simulated') {
    const frontier = simulatedFrontier(scenario, seed, control);
    const recorded = recordedYears(scenario);
    if (!recorded) return frontier;
    const sizer = recordSizer(scenario);
    const onRecord = frontier.points.map((point) =>
      sizer(recorded.trace, allowedFailures(recorded.span.years, point.reliability)),
    );
    return { ...frontier, onRecord };
  }
  const frontier = await chanceFrontier(scenario, control);
  const operated = frontier.points.map(({ capacity }, i) => {
    checkpoint(control, 'Operating each capacity', i / frontier.points.length);
    const found = operate(scenario, capacity, { seed, years: OPERATED_YEARS });
    return { reliability: found.supplyReliability, error: found.supplyReliabilityError };
  });
  return { ...frontier, operated };
};

/** What sizes the reservoir: the binding requirements and their shadow prices, in the user's units. */
import type { Sizing } from '@/contract/explanation';
import { formatNumber, formatProbability } from '@/contract/format';
import { unitLabel } from '@/contract/units';
import type { Check } from '@/contract/check';
import type { Prices } from '../methods/method';
import type { Compiled } from '../model/compile';
import { SUPPLY } from '../model/requirements';
import { bindingLimits, inWords } from './binding';

const POINT = 0.01;
/** Engine prices are of the order of 1. */
const LEAST_PRICE = 1e-5;

export function sizingOf(compiled: Compiled, prices: Prices, check: Check): Sizing {
  const { model, program, reservoir } = compiled;
  const { objectiveUnit, variableUnit, joint } = program;
  const limits = bindingLimits(compiled, prices, 0, LEAST_PRICE).map(({ limit, price }) => {
    const density = 'chance' in limit && limit.chance?.density;
    return {
      requirement: limit.requirement,
      perVolume: (price * objectiveUnit) / variableUnit,
      perReliabilityPoint: density ? (POINT * price * objectiveUnit) / density : null,
    };
  });
  const perPoint = POINT * prices.level * objectiveUnit;
  const supplyBinds = prices.level > LEAST_PRICE;
  const names = inWords(limits.map(({ requirement }) => requirement));

  const sentences: string[] = [];
  if (supplyBinds) {
    // A whole point more than 0.999 does not exist.
    const step = Math.min(POINT, 10 ** Math.round(Math.log10((1 - joint!.level) / 10)));
    sentences.push(
      `The supply target sizes the reservoir${limits.length ? `, together with ${names}` : ''}.`,
      `At the margin, ${formatNumber(step, 1)} more supply reliability takes ${formatNumber((perPoint * step) / POINT, 3)} ${unitLabel(reservoir.scaled.unit)} more capacity.`,
    );
  } else if (joint) {
    const reached = formatProbability(check.supplyReliability, check.supplyReliabilityError);
    sentences.push(
      `Supply is not what sizes the reservoir${limits.length ? `: its capacity is set by ${names}` : ''}.`,
      `The best plan at this capacity covers the demand with a chance of ${reached}, and any lower target needs the same capacity.`,
    );
  } else if (model === 'chance') {
    sentences.push(limits.length ? `The capacity is set by ${names}.` : 'No goal asks for any capacity.');
  } else {
    sentences.push(
      limits.length
        ? `The cost is held up by ${names}.`
        : 'No limit binds: the prices alone decide the design.',
    );
  }
  const supply = supplyBinds ? [{ requirement: SUPPLY, perVolume: null, perReliabilityPoint: perPoint }] : [];
  return { message: sentences.join(' '), binding: [...supply, ...limits] };
}

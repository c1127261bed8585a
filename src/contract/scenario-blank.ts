/** A scenario to fill in. It holds no example figure, so none can reach a verdict. */
import { identityMatrix } from './correlation';
import { MONTH_NAMES } from './months';
import { SCENARIO_FORMAT, type Scenario } from './scenario';

function twelveMonths(name: string, figure: number, supplyReliability: number): Scenario {
  const figures = MONTH_NAMES.map(() => figure);
  return {
    format: SCENARIO_FORMAT,
    name,
    unit: 'Mm3',
    capacity: { min: 0, max: figure },
    periods: MONTH_NAMES.map((month, k) => ({ name: month, months: [k + 1], fixedDemand: figure })),
    inflow: {
      distribution: 'gamma',
      cumulative: false,
      mean: figures,
      sd: figures,
      correlation: identityMatrix(MONTH_NAMES.length).map((row) => row.map((one) => one || figure)),
    },
    supplyReliability,
  };
}

/** The store needs a valid version, which is all zeros; the editor shows the draft, whose figures are missing. */
export function blankScenario(name: string): { scenario: Scenario; draft: Scenario } {
  return { scenario: twelveMonths(name, 0, 0.95), draft: twelveMonths(name, NaN, NaN) };
}

/** With no demand and no goal there is nothing to size for, and so nothing to give a verdict on. */
export function asksNothing({ periods, demand, pools }: Scenario): boolean {
  const asks = periods.some((own) => own.fixedDemand || own.release?.min || own.minStorage || own.freeboard);
  return !asks && !demand && !pools?.length;
}

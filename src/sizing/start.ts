/** An ordinary scenario of twelve months, from a record and what the engineer knows of the demand and the site. */
import { mean, sum } from '@/common/arithmetic';
import type { Curve } from '@/contract/curve';
import { badInput } from '@/contract/errors';
import { formatTyped, roundedUp } from '@/contract/format';
import { LIMITS } from '@/contract/limits';
import type { Control } from '@/contract/progress';
import { SCENARIO_FORMAT, type Period } from '@/contract/scenario';
import { parseScenario } from '@/contract/scenario-file';
import type { Sized, SizedScenario, SizeOptions } from '@/contract/size';
import type { SolveRequest } from '@/contract/solution';
import { unitLabel } from '@/contract/units';
import { fitMonthly, naturalYearStart } from '@/hydrology/fitting/monthly';
import { solve } from './solve';

/** The largest capacity, in years of inflow and demand: beyond any real site, so that it decides nothing. */
const ROOM = 20;

function periodsOf(months: readonly Period[], demand: number, options: SizeOptions): Period[] {
  const { pattern = months.map(() => 1), evaporation, floodSpace = 0, reliability } = options;
  const weight = sum(pattern);
  if (!weight) throw badInput('The demand pattern is zero in every month. Give at least one month a weight.');
  return months.map((period) => {
    const month = period.months![0] - 1;
    const depth = typeof evaporation === 'number' ? evaporation / months.length : evaporation?.[month];
    const volume = typeof floodSpace === 'number' ? floodSpace : floodSpace[month];
    return {
      ...period,
      fixedDemand: (demand * pattern[month]) / weight,
      ...(volume > 0 && { freeboard: { volume, reliability } }),
      ...(depth !== undefined && { evaporation: depth }),
    };
  });
}

/** Evaporation needs the area at every capacity allowed. One area holds at any; a table sets the limit. */
function lakeAndLimit({ curve, evaporation }: SizeOptions, room: number): [Curve | undefined, number] {
  if (!curve || evaporation === undefined) return [curve, room];
  const { storage, area = [], level } = curve;
  const top = storage.at(-1)!;
  if (level || area[0] !== area.at(-1)) return [curve, Math.min(room, top)];
  return [{ ...curve, storage: storage.with(-1, Math.max(room, top)) }, room];
}

export function sizedScenario(options: SizeOptions): SizedScenario {
  const { source, unit, deadStorage, floodSpace = 0 } = options;
  if (options.evaporation !== undefined && !options.curve?.area) {
    throw badInput(
      "Evaporation needs the lake's area: give a storage–area table, or one area for all storages.",
    );
  }
  const fit = fitMonthly(source, options.yearStart ?? naturalYearStart(source), unit, options.hurst);
  const meanInflow = mean(fit.table.rows.map(sum));
  if (meanInflow <= 0)
    throw badInput(`${source.name} has no inflow on average, so there is nothing to store.`);
  const demand =
    typeof options.demand === 'number' ? options.demand : options.demand.shareOfMeanFlow * meanInflow;
  const reserved = (deadStorage ?? 0) + Math.max(...[floodSpace].flat());
  const room = Math.min(LIMITS.magnitude, roundedUp(reserved + ROOM * (meanInflow + demand), 1));
  const [curve, max] = lakeAndLimit(options, room);
  const name = `${source.name.replace(/\.\w{2,4}$/, '')}, ${formatTyped(demand, 4)} ${unitLabel(unit)} a year`;
  const scenario = parseScenario({
    format: SCENARIO_FORMAT,
    name: options.name ?? name.slice(-LIMITS.nameLength),
    notes: fit.notes.join('\n'),
    unit,
    capacity: { min: 0, max },
    ...(deadStorage && { deadStorage }),
    ...(curve && { curve }),
    periods: periodsOf(fit.periods, demand, options),
    inflow: fit.inflow,
    record: fit.record,
    supplyReliability: options.reliability,
  });
  return { scenario, meanInflow, demand, warnings: fit.warnings };
}

export async function size(
  options: SizeOptions,
  { years, seed }: Pick<SolveRequest, 'years' | 'seed'> = {},
  control: Control = {},
): Promise<Sized> {
  const sized = sizedScenario(options);
  return { ...sized, solution: await solve(sized.scenario, { model: 'simulated', years, seed }, control) };
}

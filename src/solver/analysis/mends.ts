/** The least change to one requirement that lifts a conflict: the same program, with that change as its cost. */
import type { FieldPath } from '@/contract/errors';
import type { Mend } from '@/contract/explanation';
import { formatTyped } from '@/contract/format';
import { unitLabel } from '@/contract/units';
import { probabilityTolerance } from '../accuracy';
import type { Compiled } from '../model/compile';
import type { AffineForm, Program, Variable } from '../model/program';
import { holdingLimits, SUPPLY, type Limit, type RowLimit } from '../model/requirements';
import { bestPoint, type Engine } from '../optimise';
import { inWords } from './binding';

/** More than any reservoir needs, in engine units. */
export const VAST = 1e6;
const DIGITS = 5;

/** A fixed cost, so that a change is found to a share of a reservoir's volume and not of its own small size. */
const YARDSTICK: Variable = { name: 'Yardstick', lower: 100, upper: 100, cost: 1 };

/** How much each row gains as a limit is eased by one, and the most by which it can be. */
interface Easing {
  readonly gain: (row: RowLimit) => number;
  readonly most: number;
}

/** Rounded away from `from`, so that the figure shown still mends. */
function roundedAway(value: number, from: number, digits = DIGITS): number {
  const step = 10 ** (Math.floor(Math.log10(Math.max(Math.abs(value), Math.abs(from)))) + 1 - digits);
  const steps = value > from ? Math.ceil(value / step - 1e-7) : Math.floor(value / step + 1e-7);
  return Number((steps * step).toPrecision(12));
}

/** What a row gains as the year starts with one more in store. */
function gainFromStart({ requirement: { kind } }: RowLimit): number {
  if (kind === 'minStorage' || kind === 'pool') return 1;
  return kind === 'freeboard' || kind === 'initialStorage' ? -1 : 0;
}

function volumeEasing({ reservoir }: Compiled, limit: Limit): Easing {
  const { kind, index } = limit.requirement;
  const { periods, initialStorage } = reservoir.scaled;
  const aboveDead = limit.volume - reservoir.deadStorage;
  if (kind === 'initialStorage') return { gain: (row) => -gainFromStart(row), most: aboveDead };
  // The year starts at the last minimum storage unless told otherwise, so that moves every storage row.
  if (kind === 'minStorage' && index === periods.length - 1 && initialStorage === undefined)
    return { gain: (row) => (row === limit ? 0 : -gainFromStart(row)), most: aboveDead };
  const gain = (row: RowLimit): number => Number(row === limit);
  if (kind === 'minStorage' || kind === 'pool') return { gain, most: aboveDead };
  // Where the dead storage lies is a matter of the outlet, and it moves every storage goal.
  if (kind === 'deadStorage') return { gain, most: 0 };
  const floor =
    kind === 'releaseMin' && !reservoir.demandPeriods.includes(index!) ? periods[index!].fixedDemand : 0;
  return { gain, most: limit.stricter > 0 ? limit.volume - floor : VAST };
}

function withEasing(
  { program, rowLimits, bounds }: Compiled,
  limit: Limit,
  { gain, most }: Easing,
  kept: (limit: Limit) => boolean,
): Program {
  const change = program.variables.length + 1;
  const easedBy = (form: AffineForm, weight: number): AffineForm =>
    weight
      ? { ...form, indices: [...form.indices, change], coefficients: [...form.coefficients, weight] }
      : form;
  const rows = rowLimits
    .filter(kept)
    .map((row) => ({ name: row.requirement.name, form: easedBy(row.form, gain(row)) }));
  const variables = bounds.map(({ lower, upper }, j) => {
    if (limit === lower || limit === upper) {
      const form = { indices: [j], coefficients: [limit.stricter], constant: -limit.stricter * limit.volume };
      rows.push({ name: limit.requirement.name, form: easedBy(form, 1) });
    }
    const { name } = program.variables[j];
    return {
      name,
      cost: 0,
      lower: limit === lower ? 0 : lower.volume,
      upper: upper.volume + (limit === upper || upper.implied ? VAST : 0),
    };
  });
  return {
    ...program,
    variables: [...variables, YARDSTICK, { name: 'Change', lower: 0, upper: most, cost: 1 }],
    rows,
    worst: null,
    terms: [],
  };
}

/** With supply if that can be had, else for the rows alone, else for the rows in `conflict` alone. */
function leastChange(
  compiled: Compiled,
  engine: Engine,
  limit: Limit,
  easing: Easing,
  conflict: readonly Limit[] | null,
): { by: number; sufficient: boolean } | null {
  if (easing.most <= 0) return null;
  const whole = withEasing(compiled, limit, easing, () => true);
  const { joint } = whole;
  // Aiming a little high keeps sampling error from undoing the mend.
  const margin = joint?.distribution.finestLevel ? 2 * probabilityTolerance(joint.level) : 0;
  const tries = [
    { ...whole, joint: joint && { ...joint, level: joint.level + margin, rough: true } },
    ...(conflict
      ? [whole, withEasing(compiled, limit, easing, (row) => conflict.includes(row))].map((program) => ({
          ...program,
          joint: null,
        }))
      : []),
  ];
  for (const program of tries) {
    const best = bestPoint(program, engine);
    const by = best?.reached ? best.x[best.x.length - 1] : 0;
    if (by > 0) return { by, sufficient: program === tries[0] };
  }
  return null;
}

function mend(
  limit: Pick<Limit, 'requirement'>,
  path: FieldPath,
  subject: string,
  from: number,
  to: number,
  unit: string,
  sufficient: boolean,
): Mend {
  const label = `${to > from ? 'Raise' : 'Lower'} ${subject} from ${formatTyped(from, 9)} to ${formatTyped(to, 9)}${unit}`;
  return { requirement: limit.requirement, path: [...path], from, to, label, sufficient };
}

/** Enough digits to tell a reliability from 1. */
function lowerReliability(to: number, from: number): number {
  return roundedAway(to, from, Math.max(4, 2 - Math.floor(Math.log10(1 - to))));
}

/** A change of the limit's volume, and one of its reliability if it has one. `conflict` is null where supply is the obstacle. */
export function mendsOf(
  compiled: Compiled,
  engine: Engine,
  limit: Limit | RowLimit,
  conflict: readonly Limit[] | null,
): Mend[] {
  const { unit, scaled } = compiled.reservoir;
  const subject = inWords([limit.requirement]);
  const mends: Mend[] = [];
  const ofVolume = leastChange(compiled, engine, limit, volumeEasing(compiled, limit), conflict);
  if (ofVolume) {
    const from = limit.volume * unit;
    const to = Math.max(0, roundedAway(from - limit.stricter * ofVolume.by * unit, from));
    mends.push(mend(limit, limit.path, subject, from, to, ` ${unitLabel(scaled.unit)}`, ofVolume.sufficient));
  }
  const chance = 'chance' in limit && limit.chance;
  const ofLevel =
    chance &&
    leastChange(compiled, engine, limit, { gain: (row) => Number(row === limit), most: VAST }, conflict);
  const level = ofLevel ? lowerReliability(chance.levelIfEased(ofLevel.by), chance.level) : 0;
  if (ofLevel && level > 0 && level < chance.level) {
    const path = [...limit.path.slice(0, -1), 'reliability'];
    mends.push(
      mend(limit, path, `the reliability of ${subject}`, chance.level, level, '', ofLevel.sufficient),
    );
  }
  return mends;
}

/** A fuller start, where that alone is enough: the water that a real reservoir would have carried over. */
export function fullerStartMend(compiled: Compiled, engine: Engine): Mend[] {
  const { reservoir, rowLimits } = compiled;
  const [start] = holdingLimits(reservoir);
  const others = rowLimits.filter(({ requirement }) => requirement !== start.requirement);
  const easing = { gain: gainFromStart, most: VAST };
  const change = leastChange({ ...compiled, rowLimits: [...others, start] }, engine, start, easing, null);
  if (!change) return [];
  const from = start.volume * reservoir.unit;
  const to = roundedAway(from + change.by * reservoir.unit, from);
  return [
    mend(start, start.path, 'the initial storage', from, to, ` ${unitLabel(reservoir.scaled.unit)}`, true),
  ];
}

export function supplyMend(from: number, safelyReached: number): Mend[] {
  const to = safelyReached > 0 ? lowerReliability(safelyReached, from) : 0;
  return to > 0 && to < from
    ? [mend({ requirement: SUPPLY }, ['supplyReliability'], 'the supply reliability', from, to, '', true)]
    : [];
}

/** The flags of `size` as a request: volumes with their units, and the file of a storage–area–level table. */
import type { OptionValues } from 'commander';
import { curveFaults, type Curve } from '@/contract/curve';
import { badInput } from '@/contract/errors';
import type { Source } from '@/contract/fit';
import { LIMITS } from '@/contract/limits';
import { sizeRequestSchema, type SizeOptions } from '@/contract/size';
import { CUBIC_METRES, type VolumeUnit } from '@/contract/units';
import { parseWith } from '@/contract/validate';
import { parseUnit, SECONDS } from '@/records/cells/units';
import { readBytes } from './io';

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const AMOUNT = new RegExp(String.raw`^(${NUMBER})\s*(.*)$`, 'i');
const A_YEAR = /\s*(?:\/|per |a )\s*(?:a|y|yr|year|annum)$/i;
const YEAR_SECONDS = 365.25 * SECONDS.day;
const CURVE_COLUMNS = ['storage', 'area', 'level'] as const;

function amountOf(flag: string, text: string): [amount: number, unit: string] {
  const [, amount, rest] = AMOUNT.exec(text.trim()) ?? [];
  if (amount === undefined || /^[,.\d]/.test(rest)) {
    throw badInput(`${flag}: "${text}" is not a volume. Use a decimal point and no thousands marks.`);
  }
  return [Number(amount), rest];
}

/** A rate, such as m3/s, is allowed only for what is `yearly`, and is summed over a year. */
function volumeOf(flag: string, text: string, unit: VolumeUnit, yearly = false): number {
  const [amount, spelt] = amountOf(flag, text);
  const named = yearly ? spelt.replace(A_YEAR, '') : spelt;
  if (!named) return amount;
  const found = parseUnit(named);
  if (!found || found.perArea || (found.per && !yearly)) {
    const others = yearly ? ', a rate such as m3/s, or % of the mean flow' : '';
    throw badInput(
      `${flag}: "${spelt}" is not a unit of volume. Use Mm3, m3, ML, GL, acre-ft or kaf${others}.`,
    );
  }
  const times = found.per === null ? 1 : found.per === 'month' ? 12 : YEAR_SECONDS / SECONDS[found.per];
  return (amount * times * found.cubicMetres) / CUBIC_METRES[unit];
}

function demandOf(text: string, unit: VolumeUnit): SizeOptions['demand'] {
  const [amount, spelt] = amountOf('--demand', text);
  if (amount <= 0) throw badInput(`--demand must be above 0, not ${text}.`);
  return spelt === '%' ? { shareOfMeanFlow: amount / 100 } : volumeOf('--demand', text, unit, true);
}

function oneOrTwelve(flag: string, values: readonly number[]): number | readonly number[] {
  if (values.length === 1) return values[0];
  if (values.length === 12) return values;
  throw badInput(`${flag} has ${values.length} values. Give one, or twelve from January to December.`);
}

function readCurve(path: string): Curve {
  const rows = new TextDecoder()
    .decode(readBytes(path, LIMITS.scenarioBytes))
    .split(/\r\n?|\n/)
    .map((text, i) => ({ line: i + 1, cells: text.trim().split(/\s*[,;]\s*|\s+/) }))
    .filter(({ cells }) => cells[0] && !cells[0].startsWith('#'));
  const names = rows.shift()?.cells.map((cell) => cell.replaceAll('"', '').toLowerCase()) ?? [];
  const known = CURVE_COLUMNS.filter((name) => names.includes(name));
  if (known[0] !== 'storage' || known.length !== names.length) {
    throw badInput(
      `${path} must begin with the headings storage, and area (km²) or level (m) or both, and no others. Storages are in the unit of --volume-unit.`,
    );
  }
  const isNumber = new RegExp(`^${NUMBER}$`, 'i');
  const faulty = rows.find(
    ({ cells }) => cells.length !== names.length || !cells.every((cell) => isNumber.test(cell)),
  );
  if (faulty)
    throw badInput(`${path}, line ${faulty.line}: needs ${names.length} numbers, with decimal points.`);
  const curve = Object.fromEntries(
    names.map((name, c) => [name, rows.map(({ cells }) => Number(cells[c]))]),
  ) as Curve;
  for (const { path: place, message } of curveFaults([], curve)) {
    const [column = 'table', row] = place;
    throw badInput(
      `${path}${row === undefined ? '' : `, line ${rows[Number(row)].line}`}: the ${column} ${message}.`,
    );
  }
  return curve;
}

function curveOf({ curve, surface, evaporation }: OptionValues): Curve | undefined {
  if (curve) return readCurve(curve);
  if ((surface === undefined) !== (evaporation === undefined)) {
    throw badInput("Give --evaporation together with the lake's area: --surface, or --curve for a table.");
  }
  if (surface <= 0) throw badInput(`--surface must be above 0, not ${surface}.`);
  return surface && { storage: [0, 1], area: [surface, surface] };
}

/** `source` is read only once the other flags are known to be sound. */
export async function sizeRequest(flags: OptionValues, source: () => Promise<Source>): Promise<SizeOptions> {
  const { name, pattern, reliability, yearStart, hurst, evaporation, deadStorage, floodSpace } = flags;
  const unit: VolumeUnit = flags.volumeUnit;
  if (reliability === 1) {
    throw badInput(
      'No capacity is certain to supply every synthetic year. Ask for 0.99 or 0.999: every answer also gives the storage that never fails on the record.',
    );
  }
  const request = {
    ...{ name, unit, pattern, reliability, yearStart, hurst },
    demand: demandOf(flags.demand, unit),
    curve: curveOf(flags),
    evaporation: evaporation && oneOrTwelve('--evaporation', evaporation),
    deadStorage: deadStorage && volumeOf('--dead-storage', deadStorage, unit),
    floodSpace:
      floodSpace &&
      oneOrTwelve(
        '--flood-space',
        (floodSpace as string).split(',').map((text) => volumeOf('--flood-space', text, unit)),
      ),
  };
  return parseWith(sizeRequestSchema, { ...request, source: await source() }, 'The command line');
}

/** What the engineer has typed in the guided start, and the request that it makes. */
import type { Curve } from '@/contract/curve';
import type { SizeRequest } from '@/contract/size';
import { readNumber, whyNoNumber } from '@/renderer/kit/number-text';

export type Monthly = readonly number[];

export interface Answers {
  readonly demand: string;
  readonly reliability: string;
  readonly pattern?: Monthly;
  readonly deadStorage?: number;
  readonly floodSpace?: number | Monthly;
  readonly evaporation?: number | Monthly;
  /** In km², for all storages. A table takes its place. */
  readonly area?: number;
  readonly curve?: Curve;
  /** The dam's catchment over the gauge's. */
  readonly scale?: number;
  readonly firstYear?: number;
  readonly lastYear?: number;
  readonly yearStart?: number;
  readonly hurst?: number;
}

export const NO_ANSWERS: Answers = { demand: '', reliability: '' };

/** Neither is set while the text is empty. */
export interface Read<Value> {
  readonly value?: Value;
  readonly fault?: string;
}

export function readDemand(text: string): Read<SizeRequest['demand']> {
  if (!text.trim()) return {};
  const value = readNumber(text);
  if (value === null) return { fault: whyNoNumber(text) };
  if (value <= 0) return { fault: 'The demand must be above zero.' };
  return { value: text.includes('%') ? { shareOfMeanFlow: value } : value };
}

/** "95%", "95" and "0.95" say the same. */
export function readReliability(text: string): Read<number> {
  if (!text.trim()) return {};
  const typed = readNumber(text);
  if (typed === null) return { fault: whyNoNumber(text) };
  const value = typed > 1 && !text.includes('%') ? Number((typed / 100).toPrecision(12)) : typed;
  if (value <= 0) return { fault: 'The reliability must be above zero.' };
  if (value < 1) return { value };
  return { fault: "Give less than 100%: no capacity is certain. The record's no-fail storage is shown too." };
}

const copied = (value?: number | Monthly): number | number[] | undefined =>
  typeof value === 'object' ? [...value] : value;

/** Null until the demand and the reliability are given. */
export function requestOf(
  {
    demand,
    reliability,
    pattern,
    floodSpace,
    evaporation,
    area,
    curve,
    scale,
    firstYear,
    lastYear,
    ...others
  }: Answers,
  { source, unit }: Pick<SizeRequest, 'source' | 'unit'>,
): SizeRequest | null {
  const [volume, share] = [readDemand(demand).value, readReliability(reliability).value];
  if (volume === undefined || share === undefined) return null;
  return {
    ...others,
    source: { ...source, scale, firstYear, lastYear },
    unit,
    demand: volume,
    reliability: share,
    pattern: pattern && [...pattern],
    floodSpace: copied(floodSpace),
    evaporation: copied(evaporation),
    // The area stays as it is beyond a table's ends, so two rows cover every storage.
    curve: curve ?? (area === undefined ? undefined : { storage: [0, 1], area: [area, area] }),
  };
}

/** Evenly spaced values, as sweeps and stress tests ask for them. */
import { z } from 'zod';
import { badInput } from '@/contract/errors';

export interface Range {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

type RangeShape = { from: z.ZodNumber; to: z.ZodNumber; count: z.ZodInt };

export function rangeShape(value: z.ZodNumber, most: number): RangeShape {
  return { from: value, to: value, count: z.int().min(2).max(most) };
}

/** Rounded, to be free of the noise of binary fractions. */
export function valuesOf({ from, to, count }: Range): number[] {
  return Array.from({ length: count }, (_, i) => {
    const value = (from * (count - 1 - i) + to * i) / (count - 1);
    return Math.abs(value) < 1e-12 * Math.abs(to - from) ? 0 : Number(value.toPrecision(10));
  });
}

/** Numbers between colons; null unless each of them is one. */
export function readNumbers(text: string): number[] | null {
  const numbers = text.split(':').map((part) => (part.trim() ? Number(part) : NaN));
  return numbers.every(Number.isFinite) ? numbers : null;
}

export function readRange(text: string): Range {
  const numbers = readNumbers(text);
  if (numbers?.length !== 3)
    throw badInput(`Write a range as FROM:TO:COUNT, such as 70:130:7, not "${text}".`);
  const [from, to, count] = numbers;
  return { from, to, count };
}

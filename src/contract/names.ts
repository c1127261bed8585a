import { LIMITS } from './limits';

/** `wanted`, or "wanted (2)" and so on if that is taken. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const stem = wanted.slice(0, LIMITS.nameLength - 6).trim();
  let name = wanted.length > LIMITS.nameLength ? stem : wanted;
  for (let n = 2; taken.includes(name); n++) name = `${stem} (${n})`;
  return name;
}

import { fold } from './cells/words';

/** The index of the name that the user means: by its spelling, its number from 1, or a part that only it has. */
export function pickByName(names: readonly string[], wanted: string, byNumber = true): number {
  const text = fold(wanted.trim());
  const where = (test: (name: string, index: number) => boolean): number[] =>
    names.flatMap((name, index) => (test(name, index) ? [index] : []));
  const matches = [
    where((name) => name === wanted),
    where((name) => fold(name) === text),
    where((_, index) => byNumber && String(index + 1) === text),
    where((name) => fold(name).split(' / ').includes(text)),
    where((name) => name.split(' / ').some((part) => part.replace(/^[A-Z]+-/, '') === text)),
    where((name) => /\D/.test(text) && fold(name).includes(text)),
  ].find((found) => found.length);
  return matches?.length === 1 ? matches[0] : -1;
}

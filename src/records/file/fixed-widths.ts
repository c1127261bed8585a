/** Fields of fixed width, as Fortran programs write them. A number that fills its field touches the one before. */
import type { Lazy } from '../lazy';
import { commonest, countOf, differences, range, sample, sortedDistinct } from '../tally';
import { isMostlyFigures } from './lines';

const SAMPLED_LINES = 4000;
const RIGHT_SET = /^ *(-?(\d+\.?\d*|\.\d+)|\*+)$/;
/** A narrower blank is only the ragged edge of a column. */
const NARROWEST_BLANK = 4;
/** So many fields of one width show the width of the others. */
const MANY_FIELDS = 5;

/** What lies past the last field is one more cell. A line of words that the fields would cut up stays whole. */
export function widthSplitter(widths: readonly number[]): (line: string) => string[] {
  let end = 0;
  const ends = widths.map((width) => (end += width));
  return (line) => {
    if (!isMostlyFigures(line) && ends.some((at) => /^\S\S$/.test(line.slice(at - 1, at + 1))))
      return [line.trim()];
    const cells = ends.map((at, i) => line.slice(at - widths[i], at).trim());
    const rest = line.slice(end).trim();
    return rest ? [...cells, rest] : cells;
  };
}

/** The lines of figures that have the usual length, if most have. */
function evenLines(lines: Lazy<string>): readonly string[] {
  const figures = sample(lines, SAMPLED_LINES)
    .map((line) => line.trimEnd())
    .filter((line) => line.length < 1000 && !/^\s*[#%!]|\t/.test(line) && isMostlyFigures(line));
  const length = commonest(figures.map((line) => line.length));
  const even = figures.filter((line) => line.length === length);
  return even.length >= Math.max(2, figures.length / 2) ? even : [];
}

/** The edges of the longest run of fields in which every line has one number, set to the right, or a blank. */
function firmEdges(lines: readonly string[]): number[] {
  const ends = new Set(
    lines.flatMap((line) => [...line.matchAll(/\S(?!\S)/g)].map(({ index }) => index + 1)),
  );
  const edges = [...sortedDistinct([0, ...ends])];
  const usual = commonest(differences(edges))!;
  const isRegular = countOf(differences(edges), (width) => width === usual) >= MANY_FIELDS;
  const holds = (from: number, to: number, pattern: RegExp): boolean =>
    lines.every((line) => {
      const field = line.slice(from, to);
      return pattern.test(field) || (to - from >= NARROWEST_BLANK && !field.trim());
    });
  let [run, longest] = [[0], [0]];
  for (const [i, to] of edges.slice(1).entries()) {
    const from = edges[i];
    // Where the wet months always fill their fields, no line shows the edges between them.
    const parts = isRegular && i > 0 && (to - from) % usual === 0 ? (to - from) / usual : 1;
    const inner = range(parts, 1).map((part) => from + part * usual);
    const areFull = (line: string): boolean => !line.slice(inner[0] - 1, to).includes(' ');
    const isLast = i === edges.length - 2 && run.length > 12;
    const hidden =
      parts > 1 && !isLast && lines.every(areFull) && inner.every((at) => holds(at - usual, at, RIGHT_SET));
    if (hidden) run.push(...inner);
    else if (holds(from, to, RIGHT_SET)) run.push(to);
    else run = [to];
    if (run.length > longest.length) longest = run;
  }
  // Lines that are alike only by chance line up for a few fields, from inside a number.
  const isClean = (at: number): boolean =>
    lines.every((line) => !at || line[at - 1] === ' ' || line[at] === ' ');
  longest = longest.slice(longest.findIndex(isClean));
  if (lines.length < 4 && longest.length <= MANY_FIELDS + 1) return [];
  // An edge counts only if some line has a number on each side of it: "0" over "12.34" shows none.
  const isShown = (at: number, i: number): boolean =>
    !ends.has(at) || lines.some((line) => line[at] === ' ' && line.slice(at, longest[i + 1]).trim());
  return longest.slice(1, -1).every((at, i) => isShown(at, i + 1)) ? longest : [];
}

/** The lines with a space between their fields, or null if no numbers touch. */
export function withFieldsParted(lines: Lazy<string>): Lazy<string> | null {
  const even = evenLines(lines);
  const edges = even.length ? firmEdges(even) : [];
  const cuts = edges.slice(1, -1);
  if (!even.some((line) => cuts.some((at) => line[at - 1] !== ' ' && line[at] !== ' '))) return null;
  return lines.map((line) => {
    const fields = edges.slice(1).map((to, i) => line.slice(edges[i], to));
    const fits = fields.every((field) => /^ *\S*$/.test(field)) && isMostlyFigures(fields.join(''));
    return fits ? line.slice(0, edges[0]) + fields.join(' ') + line.slice(edges.at(-1)) : line;
  });
}

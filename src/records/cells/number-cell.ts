/** One cell as a number, under either decimal mark. */

export type DecimalMark = 'point' | 'comma';

function grammar(decimal: string, group: string): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}(?:[${group} '’]\d{3})+|[1-9]\d?(?:[${group}]\d\d)+[${group}]\d{3}`;
  return new RegExp(
    String.raw`^[+-]?(?:(?:\d+|${grouped})(?:[${decimal}]\d*)?|[${decimal}]\d+)(?:e[+-]?\d+)?$`,
    'i',
  );
}

const GRAMMAR = { point: grammar('.', ','), comma: grammar(',', '.') };
const GROUPING = { point: /[, '’]/g, comma: /[. '’]/g };
const PLAIN = { point: /^-?\d+(\.\d+)?$/, comma: /^-?\d+(,\d+)?$/ };
/** A mark such as "e" for estimated. K and M are left out, as they may be multipliers. */
const FLAGGED = /^(?:[e*~<>] ?)?([-+\d.,][\d.,'’ ]*?) ?(?:[a-jln-z*#?+&]{1,2}|\([a-z*]\)|\[[a-z*]\])?$/i;

/** NaN where the cell is no number under this mark. */
export function parseNumber(cell: string, mark: DecimalMark): number {
  if (PLAIN[mark].test(cell)) return Number(mark === 'point' ? cell : cell.replace(',', '.'));
  if (cell.length > 60 || !GRAMMAR[mark].test(cell)) return NaN;
  return Number(cell.replace(GROUPING[mark], '').replace(',', '.'));
}

export function isNumber(cell: string): boolean {
  return cell.length <= 60 && (GRAMMAR.point.test(cell) || GRAMMAR.comma.test(cell));
}

/** "12.5e" and "<12.5" give "12.5". Any other cell is returned as it is. */
export function withoutFlag(cell: string): string {
  return /^[-\d.,]*$/.test(cell) || cell.length > 60 ? cell : (FLAGGED.exec(cell)?.[1] ?? cell);
}

/** −999, −9999, −999.9 and their kin, and the huge fill values of scientific formats. */
export function isGapMarker(value: number): boolean {
  return Math.abs(value) >= 1e18 || (value <= -999 && /^-9{3,}(\.9+)?$/.test(String(value)));
}

/** A number that is no gap marker under either mark. */
export function holdsValue(cell: string): boolean {
  const bare = withoutFlag(cell);
  return (
    isNumber(bare) && !isGapMarker(parseNumber(bare, 'point')) && !isGapMarker(parseNumber(bare, 'comma'))
  );
}

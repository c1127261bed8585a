/** Synthetic years as text, a piece at a time: there may be more than one string can hold. */
import type { SyntheticYears } from '@/contract/synthetic';
import { unitLabel } from '@/contract/units';
import { csvLines } from '../tables/csv';

const PIECE_VALUES = 50_000;

export function* syntheticCsv({ unit, years, periods, sites }: SyntheticYears): Generator<string> {
  const columns = Object.values(sites);
  const labels = periods.map((name) => csvLines([[name]]));
  const names = Object.keys(sites).map((name) => `${name} (${unitLabel(unit)})`);
  yield `\uFEFF${csvLines([['Year', 'Period', ...names]])}\r\n`;
  const step = Math.ceil(PIECE_VALUES / columns.length);
  for (let first = 0; first < years * periods.length; first += step) {
    let piece = '';
    for (let t = first; t < Math.min(first + step, years * periods.length); t++) {
      const volumes = columns.map((column) => column[t]).join(',');
      piece += `${Math.floor(t / periods.length) + 1},${labels[t % periods.length]},${volumes}\r\n`;
    }
    yield piece;
  }
}

export function* syntheticJson({ sites, ...about }: SyntheticYears): Generator<string> {
  yield `${JSON.stringify(about).slice(0, -1)},"sites":{`;
  for (const [s, [name, volumes]] of Object.entries(sites).entries()) {
    yield `${s ? ',' : ''}\n${JSON.stringify(name)}:[`;
    for (let first = 0; first < volumes.length; first += PIECE_VALUES)
      yield `${first ? ',' : ''}${volumes.subarray(first, first + PIECE_VALUES).join(',')}`;
    yield ']';
  }
  yield '}}\n';
}

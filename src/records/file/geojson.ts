/** A GeoJSON feature collection, as the USGS Water Data API sends, as a grid with a row for each feature. */
import { badInput } from '@/contract/errors';
import { Lazy } from '../lazy';
import { sample } from '../tally';
import { cellGrid, type Grid } from './grid';
import { checkSize, plainText } from './lines';

/** A feature takes about four. Each costs some 60 bytes, however short its text. */
const MOST_BRACKETS = 1_500_000;

type Fields = Readonly<Record<string, unknown>>;

const fieldsOf = (value: unknown): Fields => (value && typeof value === 'object' ? (value as Fields) : {});

function parsed(text: string): Fields {
  const bracket = /[[{]/g;
  for (let count = 0; bracket.test(text); count++)
    if (count === MOST_BRACKETS)
      throw badInput('It is JSON with too many parts. Download the record as CSV.');
  try {
    return fieldsOf(JSON.parse(text));
  } catch {
    throw badInput('It is JSON that is damaged or cut short. Download it again.');
  }
}

function cellText(value: unknown): string {
  if (Array.isArray(value)) return value.filter((item) => typeof item === 'string').join(' ');
  return typeof value === 'object' ? '' : plainText(String(value ?? '')).trim();
}

export function readFeatures(text: string): { grid: Grid; hasNextPage: boolean } {
  const { features, links } = text.includes('"features"') ? parsed(text) : fieldsOf(null);
  if (!Array.isArray(features))
    throw badInput(
      'It is JSON, but no feature collection such as the USGS Water Data API sends. Download the record as CSV or text.',
    );
  if (!features.length)
    throw badInput(
      'The service found no values. Check the site, the parameter and the dates of the request.',
    );
  const properties = Lazy.of(features).map((feature) => fieldsOf(fieldsOf(feature).properties));
  const names = [...new Set(sample(properties).flatMap(Object.keys))];
  checkSize(features.length, names.length, features.length * names.length);
  const rows = properties.map((fields) => names.map((name) => cellText(fields[name])));
  return {
    grid: cellGrid([names.map(cellText), ...rows], 'GeoJSON, shown with a line for each feature'),
    hasNextPage: Array.isArray(links) && links.some((link) => fieldsOf(link).rel === 'next'),
  };
}

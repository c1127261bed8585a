/** What a download of the USGS Water Data API says of itself: whether it is whole, and how far it is approved. */
import { listSome, shorten, type Inquiry } from '../inquiry';
import type { Table } from '../table/table';
import { countOf } from '../tally';

const OWN_FIELDS = ['monitoring_location_id', 'time_series_id', 'unit_of_measure', 'approval_status'];
/** The service cuts a CSV answer off at the request's limit, with no sign of it. */
const USUAL_LIMITS = [10, 100, 1000, 5000, 10_000];
const HIGHEST_LIMIT = 50_000;

const counted = (count: number): string => count.toLocaleString('en-US');

function checkWhole(rows: number, hasNextPage: boolean | undefined, inquiry: Inquiry): void {
  if (!(hasNextPage ?? (USUAL_LIMITS.includes(rows) || rows % HIGHEST_LIMIT === 0))) return;
  const finding = hasNextPage
    ? `The file is one page of a longer answer: it has ${counted(rows)} rows, and a link to more.`
    : `The file has exactly ${counted(rows)} rows, so the service has probably cut it off at the request's limit.`;
  const remedy =
    rows < HIGHEST_LIMIT
      ? `with limit=${HIGHEST_LIMIT}`
      : 'as CSV in shorter spans of time, and join the files';
  inquiry.answer('partial', `${finding} Days may be missing anywhere in it. Download it again ${remedy}.`, [
    { value: 'true', label: 'read it as it is' },
  ]);
  inquiry.warn(`${finding} It was read as it is, as you chose.`);
}

export function judgeUsgsDownload(
  { rows, datedRows }: Table,
  hasNextPage: boolean | undefined,
  inquiry: Inquiry,
): void {
  const { names } = rows.first.headings;
  const isUsgs =
    names.includes('time') && names.includes('value') && OWN_FIELDS.some((field) => names.includes(field));
  if (isUsgs || hasNextPage) checkWhole(datedRows, hasNextPage, inquiry);
  if (!isUsgs) return;
  const [approval, qualifier] = [names.indexOf('approval_status'), names.indexOf('qualifier')];
  const provisional = countOf(rows, ({ cells }) => /provisional/i.test(cells[approval] ?? ''));
  if (provisional)
    inquiry.warn(`Provisional values, which the USGS may yet revise, were read: ${counted(provisional)}.`);
  const qualifiers = new Map<string, number>();
  for (const { cells } of rows)
    for (const word of cells[qualifier]?.match(/\b[A-Z][A-Z_]{2,}\b/g) ?? [])
      qualifiers.set(word, (qualifiers.get(word) ?? 0) + 1);
  const listed = [...qualifiers].map(([word, count]) => `${shorten(word)} (${counted(count)})`).sort();
  if (listed.length)
    inquiry.warn(`Rows with a qualifier were read as given, and are gaps if blank: ${listSome(listed)}.`);
}

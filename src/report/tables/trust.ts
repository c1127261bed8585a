/** The record among synthetic records of its own length. */
import { formatList } from '@/contract/format';
import type { Placed, SiteTrust, Trust } from '@/contract/synthetic';
import { unitLabel } from '@/contract/units';
import { numberCell, numberColumn, row, textColumn, type Cell, type Row, type Table } from './table';
import type { Finding } from './words';

/** Outside the middle nine tenths. */
const RARE = 0.05;
const NAMED_SITES = 4;

export interface Measure extends Placed {
  readonly label: string;
}

export function measuresOf({ noFailStorage, driest }: SiteTrust): Measure[] {
  return [
    ...(noFailStorage ? [{ ...noFailStorage, label: 'No-fail storage' }] : []),
    ...driest.map((run) => ({
      ...run,
      label: run.years === 1 ? 'Driest year' : `Driest ${run.years} years`,
    })),
  ];
}

export const isHarder = ({ asSevere }: Placed): boolean => asSevere < RARE;
const isMilder = ({ asSevere }: Placed): boolean => asSevere > 1 - RARE;

function severityCell(measure: Placed): Cell {
  const percent = 100 * measure.asSevere;
  const text = percent < 1 ? '<1' : percent > 99 ? '>99' : percent.toFixed(0);
  return { text, value: percent, ...(isHarder(measure) && { mark: 'warning' }) };
}

function siteRows(site: SiteTrust): Row[] {
  return measuresOf(site).map((measure) => {
    const { label, record, low, median, high } = measure;
    const volumes = [record, low, median, high].map((value) => numberCell(value, 3, Math.max(high, record)));
    return row(label, [{ ...volumes[0], strong: true }, ...volumes.slice(1), severityCell(measure)]);
  });
}

export function trustTable({ unit, years, records, sites }: Trust): Table {
  const volume = unitLabel(unit);
  const demand =
    sites.length > 1
      ? "70% of the site's own mean flow"
      : `${numberCell(sites[0].demand, 3).text} ${volume} a year`;
  return {
    title: 'The record among synthetic records',
    columns: [
      textColumn('Measure'),
      ...['Record', 'Synthetic 5%', 'Median', '95%'].map((label) => numberColumn(label, volume)),
      numberColumn('As severe or worse', '%'),
    ],
    rows: sites.flatMap((site) => [...(sites.length > 1 ? [{ group: site.site }] : []), ...siteRows(site)]),
    notes: [
      `Among ${records} synthetic records of ${years} years. The no-fail storage is for a demand of ${demand}, and a run of dry years is given by its mean yearly inflow.`,
    ],
  };
}

/** What is unusual, by measure for one site and by site for several. */
function unusual({ sites }: Trust, test: (measure: Placed) => boolean): string {
  if (sites.length === 1) {
    const labels = measuresOf(sites[0])
      .filter(test)
      .map(({ label }) => label.toLowerCase());
    return labels.length ? `in its ${formatList(labels)}` : '';
  }
  const names = sites.filter((site) => measuresOf(site).some(test)).map(({ site }) => site);
  if (!names.length) return '';
  return names.length > NAMED_SITES
    ? `at ${names.length} of ${sites.length} sites`
    : `at ${formatList(names)}`;
}

export function trustFinding(trust: Trust): Finding {
  const [harder, milder] = [unusual(trust, isHarder), unusual(trust, isMilder)];
  const details = [
    ...(milder
      ? [`The record is milder than 19 in 20 synthetic ones ${milder}, so there they err on the safe side.`]
      : []),
    ...(trust.sites.length > 1 && harder
      ? ['Chance alone puts about one measure in 20 so far out, and more among many sites.']
      : []),
  ];
  if (!harder) {
    const headline = "The record's droughts are ordinary among the synthetic years.";
    const basis = `By no measure tried is the record harder on a reservoir than 19 in 20 synthetic records of its ${trust.years} years.`;
    return { tone: 'good', headline, details: [basis, ...details] };
  }
  const remedy =
    trust.hurst > 0.5 ? 'or raise the Hurst exponent' : 'or add long-term persistence (a Hurst exponent)';
  return {
    tone: 'warning',
    headline: "Synthetic years seldom have droughts as severe as the record's.",
    details: [
      `The record is harder on a reservoir than 19 in 20 synthetic ones ${harder}. Rely on the record where it asks for more, ${remedy}.`,
      ...details,
    ],
  };
}

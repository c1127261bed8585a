/** A record in tables: how it was read, its volumes, and its gaps. */
import { mean } from '@/common/arithmetic';
import { formatNumber } from '@/contract/format';
import type { FlowRecord } from '@/contract/record';
import { unitLabel } from '@/contract/units';
import {
  EMPTY_CELL,
  numberCell,
  numberColumn,
  row,
  textCell,
  textColumn,
  type Cell,
  type Table,
} from './table';

export const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

/** Of the months that have a volume, in Mm³; null if none has. */
export function meanVolume({ months }: FlowRecord): number | null {
  const volumes = months.flatMap(({ volume }) => volume ?? []);
  return volumes.length ? mean(volumes) : null;
}

export function recordFacts(record: FlowRecord): [label: string, text: string][] {
  const { months, source, filled } = record;
  const complete = months.filter(({ volume }) => volume !== null).length;
  const count = (value: number): string => value.toLocaleString('en-US');
  const facts: [string, string | undefined][] = [
    ['File', source?.file],
    ['Sheet', source?.sheet],
    ['Series', source?.series],
    ['Column', source?.column],
    [
      'Values',
      source &&
        `${count(source.values)} ${source.step === 'monthly' ? 'months' : `days${source.step === 'daily' ? '' : ' of sub-daily readings'}`}, ${source.gaps ? count(source.gaps) : 'none'} missing`,
    ],
    [
      'Unit',
      source &&
        `${unitLabel(source.unit)}, ${source.unitFrom === 'file' ? 'as the file states' : 'as chosen'}`,
    ],
    ['Period', `${months[0].month} to ${months.at(-1)!.month}`],
    [
      'Months with a volume',
      `${count(complete)} of ${count(months.length)}${filled?.length ? `, ${count(filled.length)} of them filled` : ''}`,
    ],
    ['Mean volume', complete ? `${formatNumber(meanVolume(record), 4)} Mm³ a month` : undefined],
    ['Conversion', source?.conversion],
  ];
  return facts.filter((fact): fact is [string, string] => !!fact[1]);
}

export function volumesTable(record: FlowRecord): Table {
  const filled = new Set(record.filled);
  const mean = meanVolume(record);
  const years = Map.groupBy(record.months, ({ month }) => month.slice(0, 4));
  const rows = [...years].map(([year, months]) => {
    const cells = MONTHS.map((): Cell => EMPTY_CELL);
    for (const { month, volume } of months) {
      const cell = numberCell(volume, 4, mean);
      cells[Number(month.slice(5)) - 1] = filled.has(month) ? { ...cell, text: `${cell.text}*` } : cell;
    }
    const total = cells.reduce((sum, { value }) => sum + Number(value ?? NaN), 0);
    return row(year, [...cells, { ...numberCell(total, 4, mean), strong: true }]);
  });
  return {
    title: 'Monthly volumes in Mm³',
    columns: [textColumn('Year'), ...[...MONTHS, 'Total'].map((label) => numberColumn(label))],
    rows,
    notes: filled.size ? ['* Filled: an estimate in part or in whole.'] : [],
  };
}

/** A row for each month: the form that other programs, and the reader, take. */
export function monthsTable(title: string, record: FlowRecord): Table {
  const filled = new Set(record.filled);
  return {
    title,
    columns: [textColumn('Month'), numberColumn('Volume', 'Mm³'), textColumn('Remark')],
    rows: record.months.map(({ month, volume }) =>
      row(month, [numberCell(volume), textCell(filled.has(month) ? 'filled' : '')]),
    ),
  };
}

export interface Gap {
  /** Indexes into the record's months. */
  readonly first: number;
  readonly last: number;
  readonly filled: boolean;
}

/** Each run of months that have no volume, or a filled one. */
export function gapsOf(record: FlowRecord): Gap[] {
  const estimates = new Set(record.filled);
  const gaps: Gap[] = [];
  record.months.forEach(({ month, volume }, index) => {
    const filled = estimates.has(month);
    if (volume !== null && !filled) return;
    const previous = gaps.at(-1);
    if (previous?.last === index - 1 && previous.filled === filled)
      gaps[gaps.length - 1] = { ...previous, last: index };
    else gaps.push({ first: index, last: index, filled });
  });
  return gaps;
}

export function gapsTable(record: FlowRecord): Table {
  const { months } = record;
  return {
    title: 'Gaps',
    columns: [textColumn('From'), textColumn('To'), numberColumn('Months'), textColumn('Volume')],
    rows: gapsOf(record).map(({ first, last, filled }) =>
      row(months[first].month, [
        textCell(months[last].month),
        { text: String(last - first + 1), value: last - first + 1 },
        textCell(filled ? 'Filled with an estimate' : 'None'),
      ]),
    ),
  };
}

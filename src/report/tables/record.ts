/** A record in tables: how it was read, its volumes, and its gaps. */
import { mean } from '@/common/arithmetic';
import { formatNumber } from '@/contract/format';
import { MONTH_NAMES } from '@/contract/months';
import type { FlowRecord } from '@/contract/record';
import { unitLabel, volumeFactor, type VolumeUnit } from '@/contract/units';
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

/** No gauge is better than a part in a thousand. */
const GAUGED_DIGITS = 4;

/** A volume with the digits that a gauged record earns: four of `reference`, and zeros after them. */
export function volumeCell(volume: number | null, reference = volume): Cell {
  if (volume === null || !reference) return numberCell(volume, GAUGED_DIGITS, reference);
  const step = 10 ** (Math.floor(Math.log10(Math.abs(reference))) + 1 - GAUGED_DIGITS);
  // A trickle must not pass for a dry month.
  const rounded = Math.round(volume / step) * step;
  const text =
    rounded || !volume
      ? formatNumber(rounded, GAUGED_DIGITS, reference)
      : formatNumber(Number(volume.toPrecision(1)), 1);
  return Number.isFinite(volume) ? { text, value: volume } : EMPTY_CELL;
}

/** For showing only: a stored record is always in Mm³. */
export function inUnit(record: FlowRecord, unit: VolumeUnit): FlowRecord {
  const factor = volumeFactor('Mm3', unit);
  const months = record.months.map(({ month, volume }) => ({ month, volume: volume && volume * factor }));
  return { ...record, months };
}

/** Of the months that have a volume; null if none has. */
export function meanVolume({ months }: FlowRecord): number | null {
  const volumes = months.flatMap(({ volume }) => volume ?? []);
  return volumes.length ? mean(volumes) : null;
}

export function recordFacts(record: FlowRecord, unit: VolumeUnit = 'Mm3'): [label: string, text: string][] {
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
    [
      'Mean volume',
      complete
        ? `${volumeCell(meanVolume(inUnit(record, unit))).text} ${unitLabel(unit)} a month`
        : undefined,
    ],
    ['Conversion', source?.conversion],
  ];
  return facts.filter((fact): fact is [string, string] => !!fact[1]);
}

/** One line about a record, for a list of many. */
export function recordSummary(
  record: FlowRecord,
  unit: VolumeUnit = 'Mm3',
): Record<'period' | 'months' | 'unit' | 'mean', string> {
  const known = record.months.filter(({ volume }) => volume !== null);
  return {
    period: known.length ? `${known[0].month} to ${known.at(-1)!.month}` : 'No complete month',
    months: known.length.toLocaleString('en-US'),
    unit: unitLabel(record.source?.unit ?? 'Mm3'),
    mean: volumeCell(meanVolume(inUnit(record, unit))).text,
  };
}

export function volumesTable(stored: FlowRecord, unit: VolumeUnit = 'Mm3'): Table {
  const record = inUnit(stored, unit);
  const filled = new Set(record.filled);
  const mean = meanVolume(record);
  const years = Map.groupBy(record.months, ({ month }) => month.slice(0, 4));
  const rows = [...years].map(([year, months]) => {
    const cells = MONTH_NAMES.map((): Cell => EMPTY_CELL);
    for (const { month, volume } of months) {
      const cell = volumeCell(volume, mean);
      cells[Number(month.slice(5)) - 1] = filled.has(month) ? { ...cell, text: `${cell.text}*` } : cell;
    }
    const total = cells.reduce((sum, { value }) => sum + Number(value ?? NaN), 0);
    return row(year, [...cells, { ...volumeCell(total, mean), strong: true }]);
  });
  return {
    title: `Monthly volumes in ${unitLabel(unit)}`,
    columns: [textColumn('Year'), ...[...MONTH_NAMES, 'Total'].map((label) => numberColumn(label))],
    rows,
    notes: filled.size ? ['* Filled: an estimate in part or in whole.'] : [],
  };
}

/** A row for each month: the form that other programs, and the reader, take. */
export function monthsTable(title: string, record: FlowRecord, unit: VolumeUnit = 'Mm3'): Table {
  const filled = new Set(record.filled);
  return {
    title,
    columns: [textColumn('Month'), numberColumn('Volume', unitLabel(unit)), textColumn('Remark')],
    rows: inUnit(record, unit).months.map(({ month, volume }) =>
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

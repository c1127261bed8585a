import { sum } from '@/common/arithmetic';
import { MODEL_INFO } from '@/contract/catalogue';
import { compare, inPeriod, sideBySide, type Compared, type Comparison, type Entry } from './comparison';
import { goalRows, goalsNote, shortageRow } from './goals';
import { levelText } from './levels';
import {
  EMPTY_CELL,
  numberCell,
  numberColumn,
  row,
  textCell,
  type Cell,
  type DataRow,
  type Table,
} from './table';
import { methodLabel, sizedText, STATUS_WORDS } from './words';

/** Up to this many periods, a summary lists each release. */
export const FEW_PERIODS = 6;

function capacityRow({ items, unit, capacityCell }: Comparison): DataRow {
  const cells = items.map((item) => {
    if (!item.design) return capacityCell(item);
    const detail = levelText(item.scenario, item.design.capacity);
    return { ...capacityCell(item), strong: true, ...(detail && { detail }) };
  });
  return row('Capacity', cells, unit);
}

/** Only where a record asks for more than the synthetic years do. */
function advisedRows({ items, unit }: Comparison): DataRow[] {
  const cells = items.map(({ advised }): Cell =>
    advised
      ? {
          text: sizedText(advised),
          value: advised,
          strong: true,
          detail: 'as the record needs; not the design judged here',
        }
      : EMPTY_CELL,
  );
  return cells.some((cell) => cell !== EMPTY_CELL) ? [row('Advised capacity', cells, unit)] : [];
}

function releaseRows({ items, unit, periods, volumeCell }: Comparison): DataRow[] {
  return periods.map((period) =>
    row(
      `Release in ${period}`,
      items.map((item) => volumeCell(inPeriod(item, period, item.design?.releases))),
      unit,
    ),
  );
}

function totalRow({ items, unit, volumeCell }: Comparison): DataRow {
  return row(
    'Release in the year',
    items.map(({ design }) => volumeCell(design && sum(design.releases))),
    unit,
  );
}

function differenceCell([first, second]: readonly Cell[], { items, volumeCell }: Comparison): Cell {
  if (typeof first.value !== 'number' || typeof second.value !== 'number') return EMPTY_CELL;
  const sized = items.some(({ solution }) => solution?.method === 'bisection');
  const difference = second.value - first.value;
  const cell = sized
    ? numberCell(difference, 3, Math.max(first.value, second.value))
    : volumeCell(difference);
  return second.value > first.value && /[1-9]/.test(cell.text) ? { ...cell, text: `+${cell.text}` } : cell;
}

/** Capacity and releases. Two designs get a column of differences. */
export function designsTable(entries: readonly Entry[]): Table {
  const comparison = compare(entries);
  const { items } = comparison;
  const rows = [
    capacityRow(comparison),
    ...advisedRows(comparison),
    ...releaseRows(comparison),
    totalRow(comparison),
  ];
  const table = sideBySide('Designs', comparison, rows);
  if (items.length !== 2 || items.some((item) => !item.design)) return table;
  return {
    ...table,
    columns: [...table.columns, { ...numberColumn('Difference'), detail: '2nd − 1st' }],
    rows: rows.map((own) => ({
      ...own,
      cells: [...own.cells, differenceCell(own.cells.slice(1), comparison)],
    })),
  };
}

function limitRow({ items, unit, volumeCell }: Comparison): DataRow {
  return row(
    'Largest allowed',
    items.map(({ scenario }) => volumeCell(scenario.capacity.max)),
    unit,
  );
}

function needCell({ need }: Compared, { volumeCell }: Comparison): Cell {
  if (!need) return EMPTY_CELL;
  if (need.capacity === null) return { text: 'No one-year plan does', value: null, mark: 'warning' };
  return {
    ...volumeCell(need.capacity),
    ...(need.excess && { mark: 'warning', detail: `${volumeCell(need.excess).text} over the limit` }),
  };
}

function originCell({ solution }: Compared): Cell {
  if (!solution) return EMPTY_CELL;
  if (solution.method === 'given') return textCell(methodLabel(solution.method));
  return { ...textCell(STATUS_WORDS[solution.status]), detail: MODEL_INFO[solution.model].label };
}

/** The comparison on one page: capacities, goals met or not, releases, and the storage that every goal would take. */
export function summaryTable(entries: readonly Entry[], title = 'Alternatives side by side'): Table {
  const comparison = compare(entries);
  const { items, unit, periods } = comparison;
  const needs = row(
    'Capacity for a plan that meets every goal',
    items.map((item) => needCell(item, comparison)),
    unit,
  );
  const rows = [
    { group: 'Size' },
    capacityRow(comparison),
    ...advisedRows(comparison),
    ...(items.some((item) => item.need) ? [needs, limitRow(comparison)] : []),
    { group: 'Goals' },
    ...goalRows(comparison),
    { group: 'Releases' },
    ...(periods.length <= FEW_PERIODS ? releaseRows(comparison) : []),
    totalRow(comparison),
    shortageRow(comparison),
    row('Status', items.map(originCell)),
  ];
  return sideBySide(title, comparison, rows, [goalsNote(comparison)]);
}

/** Cells that set a published figure against its recomputed value. */
import type { Design } from '@/contract/check';
import { formatNumber } from '@/contract/format';
import { PUBLISHED_DRAWS } from './published';
import type { Assessed } from './study';
import { numberColumn, probabilityCell, type Cell, type Column } from '@/report/tables/table';

const STANDARD_ERRORS = 3;
/** Designs and costs are printed to two decimals, and a release moves the cost by up to 100 times its own change. */
const HALF_DIGIT = 0.005;
const SHORTAGE_PRICE = 100;

export const UNIT = 'Mm³';

/** Within the noise of the paper's sample, and its last digit, which may be rounded or cut off. */
export function reliabilityAgrees(published: number, { reliability }: Assessed): boolean {
  const digit = 10 ** -(String(published).length - '0.'.length);
  const noise = STANDARD_ERRORS * Math.sqrt((published * (1 - published)) / PUBLISHED_DRAWS);
  return reliability >= published - digit / 2 - noise && reliability <= published + digit + noise;
}

export function costAgrees(published: number, { cost, costSd, reliability }: Assessed): boolean {
  const rounding = HALF_DIGIT * (2 + SHORTAGE_PRICE * (1 - reliability));
  return Math.abs(published - cost) <= rounding + (STANDARD_ERRORS * costSd) / Math.sqrt(PUBLISHED_DRAWS);
}

const twoDecimals = (value: number): string => formatNumber(value, 3, 1);

export const amountCell = (value: number): Cell => ({ text: twoDecimals(value), value });
export const printedCell = (value: number): Cell => ({ text: String(value), value });
export const reliabilityCell = ({ reliability, reliabilityError }: Assessed): Cell =>
  probabilityCell(reliability, reliabilityError);

export function designCell({ capacity, releases }: Design): Cell {
  return { ...amountCell(capacity), detail: releases.map(twoDecimals).join('\u00a0·\u00a0') };
}

function flagged(cell: Cell, agrees: boolean): Cell {
  return agrees ? cell : { ...cell, mark: 'warning', detail: 'differs' };
}

export function reliabilityCells(published: number, recomputed: Assessed): Cell[] {
  return [
    printedCell(published),
    flagged(reliabilityCell(recomputed), reliabilityAgrees(published, recomputed)),
  ];
}

export function costCells(published: number, recomputed: Assessed): Cell[] {
  return [amountCell(published), flagged(amountCell(recomputed.cost), costAgrees(published, recomputed))];
}

export function column(label: string, detail: string): Column {
  return { ...numberColumn(label), detail };
}

export function designColumn(label: string): Column {
  return { ...numberColumn(label, UNIT), detail: 'capacity, then releases' };
}

export const pairColumns = (label: string): Column[] => [
  column(label, 'published'),
  column(label, 'recomputed'),
];

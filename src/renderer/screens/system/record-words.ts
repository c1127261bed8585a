import { formatNumber, formatTyped } from '@/contract/format';
import { monthNumber } from '@/contract/months';
import type { SystemRecord } from '@/contract/system';
import { monthLabel } from '@/report/charts/system/calendar';

export function monthsText(first: number, months: number): string {
  const length =
    months < 24
      ? `${months} ${months > 1 ? 'months' : 'month'}`
      : `${formatTyped(Math.round(months / 1.2) / 10, 6)} years`;
  return `${monthLabel(first)} to ${monthLabel(first + months - 1)} (${length})`;
}

export function spanText({ first, volumes }: SystemRecord): string {
  return monthsText(monthNumber(first), volumes.length);
}

export function recordText(record: SystemRecord, unit: string): string {
  const yearly = (12 * record.volumes.reduce((sum, volume) => sum + volume, 0)) / record.volumes.length;
  return `${spanText(record)}; ${formatNumber(yearly, 4)} ${unit} a year on average.`;
}

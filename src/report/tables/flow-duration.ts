/** The monthly volume that is equalled or exceeded for a share of the time, by Weibull's plotting position. */
import { interpolate } from '@/common/interpolation';
import type { FlowRecord } from '@/contract/record';
import { unitLabel, type VolumeUnit } from '@/contract/units';
import { inUnit, volumeCell } from './record';
import { numberColumn, row, textColumn, type Table } from './table';

const PERCENTS = [1, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 99];

/** From the wettest month to the driest. */
export function durationCurve(record: FlowRecord, unit: VolumeUnit): [percent: number, volume: number][] {
  const volumes = inUnit(record, unit).months.flatMap(({ volume }) => volume ?? []);
  return volumes.sort((a, b) => b - a).map((volume, i) => [(100 * (i + 1)) / (volumes.length + 1), volume]);
}

export function durationTable(record: FlowRecord, unit: VolumeUnit = 'Mm3'): Table {
  const curve = durationCurve(record, unit);
  const [percents, volumes] = [curve.map(([percent]) => percent), curve.map(([, volume]) => volume)];
  // A short record says nothing of the rarer months.
  const covered = PERCENTS.filter((percent) => percent >= percents[0] && percent <= percents.at(-1)!);
  return {
    title: 'Flow duration',
    columns: [textColumn('Equalled or exceeded in'), numberColumn('Monthly volume', unitLabel(unit))],
    rows: covered.map((percent) =>
      row(`${percent}% of months`, [volumeCell(interpolate(percents, volumes, percent))]),
    ),
    notes: ['Of monthly volumes. Daily flows reach further at both ends.'],
  };
}

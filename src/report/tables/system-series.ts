/** Every month of a system's record, for spreadsheets. */
import { monthNumber, monthText } from '@/contract/months';
import { linkName } from '@/contract/system-parts';
import type { NodeSeries, SystemSimulation } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { numberColumn, row, textColumn, type Column, type Table } from './table';

const QUANTITIES: Readonly<Record<keyof NodeSeries, string>> = {
  storage: "Storage at the month's end",
  wanted: 'Wanted',
  asked: 'Asked for under restrictions',
  delivered: 'Delivered',
  shortage: 'Shortage',
  spill: 'Spill',
  evaporation: 'Evaporation',
  energy: 'Energy',
  flow: 'Flow passed on',
};

interface Series {
  readonly column: Column;
  readonly values: readonly number[];
}

function tableOf(title: string, { record }: SystemSimulation, series: readonly Series[]): Table {
  const first = monthNumber(record.first);
  return {
    title,
    columns: [textColumn('Month'), ...series.map(({ column }) => column)],
    rows: Array.from({ length: record.months }, (_, t) =>
      row(
        monthText(first + t),
        series.map(({ values }) => ({ text: '', value: values[t] })),
      ),
    ),
  };
}

function groupsOf({ record, unit }: SystemSimulation): { title: string; key: string; series: Series[] }[] {
  const nodes = Object.entries(record.series ?? {});
  const ofNodes = Object.entries(QUANTITIES).map(([key, title]) => ({
    title,
    key,
    series: nodes.flatMap(([name, own]) => {
      const values = own[key as keyof NodeSeries];
      return values ? { column: numberColumn(name, key === 'energy' ? 'GWh' : unitLabel(unit)), values } : [];
    }),
  }));
  const links = (record.links ?? []).map((link) => ({
    column: numberColumn(linkName(link), unitLabel(unit)),
    values: link.flow,
  }));
  return [...ofNodes, { title: 'Flow on links', key: 'flow', series: links }].filter(
    ({ series }) => series.length,
  );
}

/** A table for each quantity, of a simulation with its series. The cells have values, and no text. */
export function seriesTables(simulation: SystemSimulation): Table[] {
  return groupsOf(simulation).map(({ title, series }) => tableOf(title, simulation, series));
}

/** The same side by side. */
export function seriesTable(simulation: SystemSimulation): Table {
  const all = groupsOf(simulation).flatMap(({ key, series }) =>
    series.map(({ column, values }) => ({ column: { ...column, detail: key }, values })),
  );
  return tableOf('Every month of the record', simulation, all);
}

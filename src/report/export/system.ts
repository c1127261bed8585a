/** A system handed over: as a Pywr model, or as the months of its record for a spreadsheet. */
import { badInput } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import type { System } from '@/contract/system';
import { refuseChoices } from '@/contract/system-choices';
import type { ExportTarget, SystemExport } from '@/contract/system-simulation';
import { pywrModel } from '@/simulation/system/pywr/model';
import { seriesSize } from '@/simulation/system/series';
import { simulateSystem } from '@/simulation/system/simulate';
import { tableCsv } from '../tables/csv';
import { systemBalanceTable, systemTables } from '../tables/system';
import { seriesTable, seriesTables } from '../tables/system-series';
import { fileStems } from './names';
import { workbook } from './workbook';

const MOST_CELLS = { csv: 3_000_000, xlsx: 1_000_000 } as const;

/** `system` must be valid. */
export async function exportSystem(system: System, to: ExportTarget): Promise<SystemExport> {
  refuseChoices(system);
  const [stem] = fileStems([system.name]);
  if (to === 'pywr') {
    const { model, cautions } = pywrModel(system);
    return {
      name: `${stem}.pywr.json`,
      encoding: 'utf8',
      content: `${JSON.stringify(model, null, 1)}\n`,
      cautions,
    };
  }
  const cells = seriesSize(system);
  if (cells > MOST_CELLS[to]) {
    throw badInput(
      `The series hold ${formatNumber(cells, 1)} values, and the limit for ${to} is ${formatNumber(MOST_CELLS[to], 1)}. Shorten the records${to === 'xlsx' ? ', or export CSV' : ''}.`,
    );
  }
  const simulation = simulateSystem(system, { years: 0, series: true });
  const name = `${stem}.${to}`;
  if (to === 'csv')
    return { name, encoding: 'utf8', content: tableCsv(seriesTable(simulation)), cautions: [] };
  const tables = [
    ...seriesTables(simulation),
    ...systemTables(simulation, 'record'),
    systemBalanceTable(simulation),
  ];
  const bytes = await workbook(
    tables.map((item, i) => ({ label: String(i + 1), item })),
    [
      system.name,
      `Simulated by Headpond ${simulation.engineVersion}.`,
      ...simulation.assumptions,
      ...simulation.warnings,
    ],
  );
  return { name, encoding: 'base64', content: Buffer.from(bytes).toString('base64'), cautions: [] };
}

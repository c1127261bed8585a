/** The records that the scenarios carry: each once, with its statistics, its gaps and the trial of its synthetic years. */
import { monthNumber, monthText } from '@/contract/months';
import type { FlowRecord } from '@/contract/record';
import type { Scenario } from '@/contract/scenario';
import type { System } from '@/contract/system';
import { volumeFactor } from '@/contract/units';
import { trustOf } from '@/sizing/trust';
import { durationFigure } from '../charts/flow-duration';
import { hydrographFigure, seasonFigure } from '../charts/record';
import { PRINT } from '../charts/theme';
import { trustFigure } from '../charts/trust';
import { caution, factList, heading, paragraph, type Block } from '../document/content';
import { gapsTable, recordFacts } from '../tables/record';
import { trustFinding, trustTable } from '../tables/trust';
import { yearlyTable } from './yearly-table';
import { remembered } from './remembered';
import { figureOf, tableOf, titled, type Subject } from './subjects';

const PRINTED_GAPS = 12;

export const trustIn = remembered((alternative: Scenario | System) => trustOf(alternative));

function flowRecordOf({ record, unit }: Scenario): FlowRecord {
  const [first, factor] = [monthNumber(record!.firstMonth), volumeFactor(unit, 'Mm3')];
  return {
    months: record!.volumes.map((volume, i) => ({
      month: monthText(first + i),
      volume: volume && volume * factor,
    })),
  };
}

function recordBlocks(scenario: Scenario): Block[] {
  const { unit } = scenario;
  const { name } = scenario.record!;
  const record = flowRecordOf(scenario);
  const gaps = gapsTable(record);
  const trust = trustIn(scenario)!;
  const { tone, headline, details } = trustFinding(trust);
  return [
    heading(name),
    factList(recordFacts(record, unit)),
    ...figureOf(name, hydrographFigure(record, PRINT, unit)),
    ...tableOf(name, yearlyTable(scenario)),
    ...(gaps.rows.length > PRINTED_GAPS
      ? [{ kind: 'data', table: titled(name, gaps) } as const]
      : tableOf(name, gaps)),
    ...figureOf(name, seasonFigure(record, PRINT, unit)),
    ...figureOf(name, durationFigure(record, PRINT, unit)),
    heading('Can the synthetic years be trusted?'),
    (tone === 'good' ? paragraph : caution)([headline, ...details].join(' ')),
    ...figureOf(name, trustFigure(trust, PRINT)),
    ...tableOf(name, trustTable(trust)),
  ];
}

export function recordSection(subjects: readonly Subject[]): Block[] {
  const scenarios = subjects.map(({ entry }) => entry.scenario).filter(({ record }) => record);
  const distinct = Map.groupBy(scenarios, ({ record }) => JSON.stringify(record));
  return [...distinct.values()].flatMap(([scenario]) => recordBlocks(scenario));
}

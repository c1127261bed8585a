import { formatList } from '@/contract/format';
import type { PaperResults } from './study';
import type { Finding } from '@/report/tables/words';
import { amountCell, costAgrees, reliabilityAgrees, UNIT } from './cells';

/** For each table, whether each printed supply reliability and cost agrees with its recomputed value. */
function agreements(results: PaperResults): [table: number, agree: boolean[]][] {
  const levels = (key: 'table1' | 'table2' | 'table3'): boolean[] =>
    results[key].flatMap(({ published: { level, objective }, recomputed }) => [
      reliabilityAgrees(level, recomputed),
      ...(objective === undefined ? [] : [costAgrees(objective, recomputed)]),
    ]);
  const steps = (key: 'table5' | 'table6' | 'table7'): boolean[] =>
    results[key].map(({ published, recomputed }) => costAgrees(published.objective, recomputed));
  const experiments = results.table4.flatMap(({ published, recomputed }) => [
    costAgrees(published.objective, recomputed),
    reliabilityAgrees(published.reliability, recomputed),
  ]);
  return [
    ...([1, 2, 3] as const).map((n): [number, boolean[]] => [n, levels(`table${n}`)]),
    [4, experiments],
    ...([5, 6, 7] as const).map((n): [number, boolean[]] => [n, steps(`table${n}`)]),
    [9, results.table9.map(({ published, recomputed }) => reliabilityAgrees(published.supply, recomputed))],
  ];
}

export function paperFinding(results: PaperResults): Finding {
  const tables = agreements(results);
  const all = tables.flatMap(([, agree]) => agree);
  const differing = tables.flatMap(([table, agree]) => {
    const count = agree.filter((agrees) => !agrees).length;
    return count ? [`${count} in Table ${table}`] : [];
  });
  const { capacity, available } = results.everyGoal;
  const volume = (value: number): string => `${amountCell(value).text} ${UNIT}`;
  const conclusion =
    capacity > available
      ? `The paper's conclusion holds: meeting every goal takes ${volume(capacity)}, which is ${volume(capacity - available)} more than reservoir V has.`
      : `Unlike the paper, we find that ${volume(capacity)} meets every goal, which reservoir V has room for.`;
  return {
    tone: 'neutral',
    headline: `${all.filter(Boolean).length} of ${all.length} published supply reliabilities and costs agree with their recomputed values, within the paper's rounding and sampling noise.`,
    details: [
      ...(differing.length
        ? [`The rest are marked, with the reason below each table: ${formatList(differing)}.`]
        : []),
      conclusion,
    ],
  };
}

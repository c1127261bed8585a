import { verdictOf } from '@/contract/simulation';
import { targetText, type Finding } from '@/report/tables/words';
import type { View } from '../study';
import { designSentences } from '../system-request';
import { stressFigure } from './charts';
import {
  INFLOW_SPAN,
  STRESSOR_INFO,
  type FirstToMiss,
  type Limit,
  type stressStudy,
  type StressTest,
} from './study';
import { changeText, gridTable, limitsTable, projectionsTable, reliabilityCell } from './tables';

/** Sizes are rounded to the safe side: a margin down, and what is lacking up. */
function inflowWords(limit: Limit): string {
  if (limit === 'holds') return `holds even if inflow falls by ${-INFLOW_SPAN.least}%`;
  if (limit === 'fails') return `misses its target even if inflow rises by ${INFLOW_SPAN.most}%`;
  if (limit > 0) return `already misses its target, and would need ${Math.ceil(limit)}% more inflow`;
  return limit > -1
    ? 'only just holds: any fall in inflow breaks it'
    : `holds until inflow falls by ${Math.floor(-limit)}%`;
}

function changeWords({ against }: StressTest, changeLimit: Limit, subject = 'it'): string {
  const { noun, unit, span } = STRESSOR_INFO[against];
  const steps = unit ? 1 : 100;
  const start = `With today's inflow ${subject}`;
  if (changeLimit === 'holds') return `${start} holds even if ${noun} rises by ${span.most}${unit}.`;
  if (changeLimit === 'fails')
    return `${start} misses the target even if ${noun} falls by ${-span.least}${unit}.`;
  const size = Math.floor(changeLimit * steps) / steps;
  if (size < 0) return `${start} would hold if ${noun} fell by ${-size}${unit}.`;
  return size
    ? `${start} holds until ${noun} rises by ${size}${unit}.`
    : `${start} has no room for a rise in ${noun}.`;
}

function presentWords({ present, target, inflowLimitRange: [best, worst] }: StressTest): string {
  const known = typeof best === 'number' && typeof worst === 'number';
  const range = known
    ? ` Sampling puts the limit between ${changeText(Math.floor(best), '%')} and ${changeText(Math.ceil(worst), '%')} of inflow.`
    : '';
  return `With no change its supply reliability is ${reliabilityCell(present, target).text}, against a target of ${targetText(target)}.${range}`;
}

/** Larger is worse. */
const rank = (limit: Limit): number => (limit === 'holds' ? -Infinity : limit === 'fails' ? Infinity : limit);

/** Where another user than the mapped one gives way first, the map alone would flatter the system. */
function otherUserWords(test: StressTest): string[] {
  if (!test.everyUser) return [];
  const { count, mapped, inflow, change, record } = test.everyUser;
  const sooner = ({ limit }: FirstToMiss, own: Limit | null): boolean =>
    Math.ceil(rank(limit)) > Math.ceil(rank(own!));
  const place = rank(inflow.limit) > 0 ? 'the furthest from it' : 'the first to miss it as inflow falls';
  return [
    inflow.user === mapped && `Of the ${count} users with a target, ${mapped} is ${place}.`,
    inflow.user !== mapped &&
      sooner(inflow, test.inflowLimit) &&
      `The supply to ${inflow.user} gives way first: it ${inflowWords(inflow.limit)}.`,
    change.user !== mapped &&
      changeWords(test, change.limit) !== changeWords(test, test.changeLimit) &&
      changeWords(test, change.limit, `the supply to ${change.user} gives way first: it`),
    record.user !== mapped &&
      sooner(record, test.recordInflowLimit) &&
      `On the record the supply to ${record.user} gives way first: it ${inflowWords(record.limit)}.`,
  ].filter((sentence) => sentence !== false);
}

function findingOf(test: StressTest): Finding {
  const { design, target, present, inflowLimit, recordInflowLimit: onRecord, projections, everyUser } = test;
  const kept = projections.filter(({ reliability }) => reliability.value >= target).length;
  const record = onRecord === null ? null : `On the record's own years, scaled, it ${inflowWords(onRecord)}.`;
  // The record may hold a drought that synthetic years seldom make, and then it belongs in the headline.
  const harsher = onRecord !== null && Math.ceil(rank(onRecord)) > Math.ceil(rank(inflowLimit));
  const verdict = verdictOf(present, target);
  const synthetic =
    verdict === 'unclear'
      ? 'is on its target, within the sampling error, and has no sure margin for a fall in inflow'
      : inflowWords(inflowLimit);
  const doubtful =
    verdict === 'unclear' ||
    kept < projections.length ||
    [onRecord, everyUser?.inflow.limit, everyUser?.record.limit].some(
      (limit) => limit != null && rank(limit) > 0,
    );
  return {
    tone: verdict === 'missed' ? 'bad' : doubtful ? 'warning' : 'good',
    headline: `${design} ${synthetic}${harsher ? `, in synthetic years. ${record}` : '.'}`,
    details: [
      presentWords(test),
      ...(verdict === 'unclear' ? [] : [changeWords(test, test.changeLimit)]),
      ...(record && !harsher ? [record] : []),
      ...(projections.length ? [`It meets the target in ${kept} of ${projections.length} projections.`] : []),
      ...otherUserWords(test),
    ],
  };
}

export const view: View<typeof stressStudy> = (test, input) => {
  const finding = findingOf(test);
  const design = 'system' in input ? designSentences(input.system, input.request.design) : [];
  return {
    finding: { ...finding, details: [...finding.details, ...design] },
    charts: [{ draw: (theme) => stressFigure(test, theme), large: true }],
    tables: [
      ...(test.projections.length ? [projectionsTable(test)] : []),
      limitsTable(test),
      gridTable(test),
    ],
    assumptions: test.assumptions,
  };
};

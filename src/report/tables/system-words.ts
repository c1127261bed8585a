/** A system's simulation in words: its months, and the sentence that sums it up. */
import { formatNumber, formatSome } from '@/contract/format';
import { MONTH_NAMES, monthNumber } from '@/contract/months';
import { recordVerdictOf, verdictOf } from '@/contract/simulation';
import type { SystemOutcome, SystemSimulation, UserOutcome } from '@/contract/system-simulation';
import { unitLabel } from '@/contract/units';
import { intervalCell } from './share-cells';
import { targetText, yearsText, type Finding } from './words';

export type Basis = 'record' | 'synthetic';

const MOST_NAMED = 4;

/** A simulation without synthetic years has only its record to show. */
export function outcomeOn({ record, synthetic }: SystemSimulation, basis: Basis): SystemOutcome {
  return (basis === 'synthetic' && synthetic) || record;
}

export function basisText({ record, synthetic }: SystemSimulation, basis: Basis): string {
  if (basis === 'synthetic' && synthetic) return `${formatNumber(synthetic.years, 1)} synthetic years`;
  const years = new Set([record.first, record.last].map((month) => month.slice(0, -3)));
  return `the record, ${[...years].join('–')}`;
}

/** `t` counts from the first month of the run: "Aug 1976", or "Aug of year 412". */
export function monthName(
  { record, synthetic, yearStart }: SystemSimulation,
  basis: Basis,
  t: number,
): string {
  if (basis === 'synthetic' && synthetic) {
    return `${MONTH_NAMES[(yearStart - 1 + t) % 12]} of year ${Math.floor(t / 12) + 1}`;
  }
  const number = monthNumber(record.first) + t;
  return `${MONTH_NAMES[number % 12]} ${Math.floor(number / 12)}`;
}

export function monthSpan(simulation: SystemSimulation, basis: Basis, first: number, last: number): string {
  return [...new Set([first, last])].map((t) => monthName(simulation, basis, t)).join(' to ');
}

function named(users: readonly { readonly name: string }[]): string {
  return formatSome(
    users.map(({ name }) => name),
    MOST_NAMED,
  );
}

function droughtSentence(simulation: SystemSimulation): string {
  const [drought] = simulation.record.droughts;
  if (!drought) return 'Nobody goes short on the record.';
  const span = monthSpan(simulation, 'record', drought.first, drought.last);
  const volume = `${formatNumber(drought.shortage, 3)} ${unitLabel(simulation.unit)}`;
  return `The record's worst drought, ${span}, leaves ${named(drought.users)} ${volume} short.`;
}

function againstTarget({ name, annualReliability, target }: UserOutcome): string {
  const { text, detail } = intervalCell(annualReliability);
  return `${name} is supplied in full in ${text} of the years (${detail}), against a target of ${targetText(target!)}.`;
}

/** A record is what happened, so it gets a count and no interval. */
function againstRecord(
  { record }: SystemSimulation,
  { name, annualReliability, target }: UserOutcome,
): string {
  const years = Math.max(1, record.years);
  const short = Math.round((1 - annualReliability.value) * years);
  const allowed = Math.floor((1 - target!) * years + 1e-9);
  return `${name} is short in ${short} of the record's ${yearsText(years)}; its target of ${targetText(target!)} allows ${allowed || 'none'}.`;
}

/** Targets are judged on the synthetic years, if there are any. */
export function systemFinding(simulation: SystemSimulation): Finding {
  const { users } = outcomeOn(simulation, 'synthetic');
  const on = `On ${basisText(simulation, 'synthetic')}`;
  const aimed = users.filter(({ target }) => target !== null);
  const judge = simulation.synthetic ? verdictOf : recordVerdictOf;
  const [missed, unclear] = ['missed', 'unclear'].map((verdict) =>
    aimed.filter(({ annualReliability, target }) => judge(annualReliability, target!) === verdict),
  );
  const details = [
    ...[...missed, ...unclear]
      .slice(0, MOST_NAMED)
      .map((user) => (simulation.synthetic ? againstTarget(user) : againstRecord(simulation, user))),
    droughtSentence(simulation),
  ];
  if (missed.length) {
    const verb = missed.length > 1 ? 'miss their reliability targets' : 'misses its reliability target';
    return { tone: 'bad', headline: `${on}, ${named(missed)} ${verb}.`, details };
  }
  const onRecord = simulation.record.users.filter(
    ({ annualReliability, target }) =>
      target !== null && recordVerdictOf(annualReliability, target) === 'missed',
  );
  if (onRecord.length) {
    const verb = onRecord.length > 1 ? 'miss their reliability targets' : 'misses its reliability target';
    return {
      tone: 'warning',
      headline: `On ${basisText(simulation, 'record')}, ${named(onRecord)} ${verb}, though not on ${basisText(simulation, 'synthetic')}.`,
      details: [...onRecord.slice(0, MOST_NAMED).map((user) => againstRecord(simulation, user)), ...details],
    };
  }
  if (unclear.length) {
    const verb = unclear.length > 1 ? 'are at their reliability targets' : 'is at its reliability target';
    return {
      tone: 'warning',
      headline: `${on}, ${named(unclear)} ${verb}, too near to tell on which side.`,
      details,
    };
  }
  if (aimed.length) {
    const targets =
      aimed.length > 1
        ? `all ${aimed.length} reliability targets are`
        : `the reliability target of ${aimed[0].name} is`;
    const too = simulation.synthetic ? ', as on the record' : '';
    return { tone: 'good', headline: `${on}, ${targets} met${too}.`, details };
  }
  const short = users
    .filter(({ shortage }) => shortage > 0)
    .sort((a, b) => a.annualReliability.value - b.annualReliability.value);
  if (!short.length) {
    const tone = simulation.record.droughts.length ? 'warning' : 'good';
    return {
      tone,
      headline: `${on}, nobody goes short${tone === 'good' ? '' : ', but on the record some do'}.`,
      details: simulation.synthetic ? details : [],
    };
  }
  return {
    tone: 'neutral',
    headline: `${on}, ${named(short)} ${short.length > 1 ? 'go' : 'goes'} short at times.`,
    details,
  };
}

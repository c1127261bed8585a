/** The one verdict on a design: it is met only if the model, the operation and the record all say so. */
import { lacksRoom, type Check, type Goal } from '@/contract/check';
import { capitalised, formatList } from '@/contract/format';
import type { Operated, OperatedGoal } from '@/contract/operated';
import type { ModelName } from '@/contract/solution';
import type { RunSummary } from '@/contract/workspace';
import { textCell, type Cell, type Mark } from './table';
import { goalPhrase, reliabilityText, targetText, yearsText, type Finding } from './words';

/** A solution is one. */
export interface Judged {
  readonly check: Check | null;
  /** Absent in the runs of earlier versions. */
  readonly operated?: Operated | null;
  /** The simulated model has no one-year plan: its check is its operation. */
  readonly model?: ModelName;
}

export interface Judgement {
  readonly mark: Mark;
  readonly tone: Finding['tone'];
  /** A few words that name what is missed, as in "Misses water supply in operation". */
  readonly label: string;
  /** Follows the design's name, and gives the figures. */
  readonly outcome: string;
  /** Each goal that is missed anywhere, where it has least to spare. */
  readonly missed: readonly Goal[];
}

export const goalKey = ({ kind, name }: Pick<Goal, 'kind' | 'name'>): string => `${kind} ${name}`;

/** For each kind of goal and each pool, the period that is furthest below its target, or least above it. */
export function criticalGoals({ goals }: Pick<Check, 'goals'>): Goal[] {
  // Periods that tie must not be told apart by rounding errors.
  const spare = (goal: Goal): number => Math.round(1e6 * (goal.reliability - goal.target));
  const worstFirst = (a: Goal, b: Goal): number => Number(a.met) - Number(b.met) || spare(a) - spare(b);
  return [...Map.groupBy(goals, goalKey).values()].map((own) => own.toSorted(worstFirst)[0]);
}

/** In the form of a check's goal. One that never failed has no decimals to earn. */
export function asGoal({ low, high, failedYears, ...goal }: OperatedGoal): Goal {
  return { ...goal, error: failedYears ? Math.max(goal.reliability - low, high - goal.reliability) : 0.005 };
}

export function plannedGoals({ check, model }: Judged): Goal[] {
  return check && model !== 'simulated' ? criticalGoals(check) : [];
}

export function operatedGoals({ operated }: Pick<Judged, 'operated'>): Goal[] {
  return operated ? criticalGoals({ goals: operated.goals.map(asGoal) }) : [];
}

const unmet = (goals: readonly Goal[]): Goal[] => goals.filter(({ met }) => !met);
const named = (goals: readonly Goal[]): string => formatList(goals.map(goalPhrase));

export function withFigures(goals: readonly Goal[]): string {
  return formatList(
    goals.map((goal) => `${goalPhrase(goal)} (${reliabilityText(goal)} against ${targetText(goal.target)})`),
  );
}

/** As in "short in 18 of 50 years". */
export function shortYearsText({ failedYears, years }: { failedYears: number; years: number }): string {
  return `short in ${failedYears || 'none'} of ${yearsText(years)}`;
}

const TONES: Readonly<Record<Mark, Finding['tone']>> = { met: 'good', missed: 'bad', warning: 'warning' };

/** For a design that has a check. */
export function judge(judged: Judged): Judgement {
  const { operated } = judged;
  const planned = plannedGoals(judged);
  const running = operatedGoals(judged);
  const [inPlan, inOperation] = [unmet(planned), unmet(running)];
  const record = operated?.record?.met === false ? operated.record : null;
  const everywhere = [...inOperation, ...inPlan, ...(record ? [running[0]] : [])];
  const missed = [...Map.groupBy(everywhere, goalKey).values()].map(([first]) => first);
  const made = (mark: Mark, label: string, outcome: string): Judgement => {
    return { mark, tone: TONES[mark], label, outcome, missed };
  };
  const cramped = named(inPlan.filter(lacksRoom));
  if (cramped) return made('missed', `Has no ${cramped}`, `has no ${cramped}`);
  const planMisses = `misses ${withFigures(inPlan)} in the one-year plan`;
  if (!operated) {
    return inPlan.length
      ? made('missed', `Misses ${named(inPlan)}`, planMisses)
      : made(
          'warning',
          'Met in the plan, not operated',
          'meets every goal in the one-year plan, but has not been operated year after year',
        );
  }
  const onRecord = record ? `is ${shortYearsText(record)} on the record` : '';
  if (inOperation.length) {
    const running = `${withFigures(inOperation)} when operated year after year${onRecord && `, and ${onRecord}`}`;
    if (inPlan.length) return made('missed', `Misses ${named(missed)}`, `${planMisses}, and ${running}`);
    return planned.length
      ? made(
          'missed',
          `Misses ${named(inOperation)} in operation`,
          `passes the one-year plan, but misses ${running}`,
        )
      : made('missed', `Misses ${named(inOperation)}`, `misses ${running}`);
  }
  if (inPlan.length && record)
    return made('missed', `Misses ${named(missed)}`, `${planMisses}, and ${onRecord}`);
  if (record) {
    const outcome = `meets every goal in synthetic years, but ${onRecord}, more than its target allows`;
    return made('warning', 'Misses water supply on the record', outcome);
  }
  if (!inPlan.length) return made('met', 'Every goal is met', 'meets every goal');
  const mended = running.filter((goal) => inPlan.some((own) => goalKey(own) === goalKey(goal)));
  const figures = mended.map((goal) => `${goalPhrase(goal)} ${reliabilityText(goal)}`).join(', ');
  return made(
    'warning',
    `Misses ${named(inPlan)} in the plan only`,
    `${planMisses}, yet meets every goal when operated to need${figures && ` (${figures})`}`,
  );
}

/** Reads on into its mark: "All 4, met", or "Water supply, not met". */
export function verdictCell(judged: Judged): Cell {
  const { mark, label, missed } = judge(judged);
  const count = criticalGoals(judged.check!).length;
  const text = {
    met: count > 1 ? `All ${count}` : 'Water supply',
    missed: capitalised(named(missed).replace(/^the /, '')),
    warning: label,
  }[mark];
  return { ...textCell(text), mark, strong: true };
}

/** The same verdict from a list of runs, which holds no goal's name. Null for a run without a design. */
export function judgeSummary({
  allGoalsMet,
  operated,
}: Pick<RunSummary, 'allGoalsMet' | 'operated'>): Pick<Judgement, 'mark' | 'label'> | null {
  if (allGoalsMet === null) return null;
  if (!allGoalsMet) {
    return operated?.allGoalsMet && operated.recordMet !== false
      ? { mark: 'warning', label: 'Met in operation only' }
      : { mark: 'missed', label: 'Not met' };
  }
  if (!operated) return { mark: 'warning', label: 'Not operated' };
  if (!operated.allGoalsMet) return { mark: 'missed', label: 'Not met in operation' };
  return operated.recordMet === false
    ? { mark: 'warning', label: 'Not met on the record' }
    : { mark: 'met', label: 'Met' };
}

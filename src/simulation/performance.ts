/**
 * Reliability, resilience and vulnerability of a supply, after Hashimoto, Stedinger and Loucks (1982) in the
 * forms of McMahon, Adeloye and Zhou (2006). Measuring is kept apart from simulating.
 */

export interface SupplyPerformance {
  /** Share of steps in which the target was met in full. */
  readonly timeReliability: number;
  /** Volume supplied over volume wanted. */
  readonly volumetricReliability: number;
  /** Failure events over failing steps; null with no failure. */
  readonly resilience: number | null;
  /** Mean over events of the largest fractional deficit; null with no failure. */
  readonly vulnerability: number | null;
  readonly failingSteps: number;
  readonly failureEvents: number;
}

/** A deficit below this share of the target is rounding, not a failure. */
const ROUNDING = 1e-9;

/** Takes the steps of a simulation in order, and allocates nothing while it does. */
export class SupplyTally {
  private steps = 0;
  private failingSteps = 0;
  private events = 0;
  private wanted = 0;
  private supplied = 0;
  private worstOfEvent = 0;
  private sumOfWorst = 0;

  /** Returns whether the step failed. */
  add(target: number, supplied: number): boolean {
    this.steps++;
    this.wanted += target;
    this.supplied += Math.min(supplied, target);
    const deficit = target > 0 ? 1 - supplied / target : 0;
    if (deficit <= ROUNDING) {
      this.endEvent();
      return false;
    }
    this.failingSteps++;
    if (this.worstOfEvent === 0) this.events++;
    if (deficit > this.worstOfEvent) {
      this.sumOfWorst += deficit - this.worstOfEvent;
      this.worstOfEvent = deficit;
    }
    return true;
  }

  /** Call between separate traces, so that no failure runs on from one into the next. */
  endEvent(): void {
    this.worstOfEvent = 0;
  }

  performance(): SupplyPerformance {
    const { steps, failingSteps, events } = this;
    return {
      timeReliability: steps ? 1 - failingSteps / steps : 1,
      volumetricReliability: this.wanted > 0 ? this.supplied / this.wanted : 1,
      resilience: events ? events / failingSteps : null,
      vulnerability: events ? this.sumOfWorst / events : null,
      failingSteps,
      failureEvents: events,
    };
  }
}

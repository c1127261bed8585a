/** Spells of shortage. One lasts until a month with none finds the system half full again, or a year passes with none. */
import type { SystemDrought } from '@/contract/system-simulation';
import type { User } from '@/contract/system-parts';

const KEPT = 5;
const RECOVERED = 0.5;
/** A system this near to its fullest has not begun to draw down. */
const NEARLY = 0.01;

export function worstOf(droughts: readonly SystemDrought[]): SystemDrought[] {
  return droughts.toSorted((a, b) => b.shortage - a.shortage || a.first - b.first).slice(0, KEPT);
}

export class DroughtWatch {
  /** For the open spell. The caller adds each user's shortage here before it calls `month`. */
  readonly shortages: Float64Array;
  readonly months: Int32Array;
  private readonly users: readonly User[];
  private kept: SystemDrought[] = [];
  private drawdown: number;
  private first = -1;
  private worst = 0;
  private last = 0;
  private fullest = -0.5;
  private worstShortage = 0.5;
  private total = 0.5;

  constructor(users: readonly User[], firstMonth: number) {
    this.users = users;
    this.shortages = new Float64Array(users.length);
    this.months = new Int32Array(users.length);
    this.drawdown = firstMonth;
  }

  /** `fill` is the share of the usable storage that month `t` ends with. */
  month(t: number, shortage: number, fill: number): void {
    if (shortage > 0) {
      if (this.first < 0) {
        this.first = t;
        this.total = this.worstShortage = 0;
      }
      if (shortage > this.worstShortage) {
        this.worstShortage = shortage;
        this.worst = t;
      }
      this.total += shortage;
      this.last = t;
      return;
    }
    if (this.first >= 0) {
      if (fill < RECOVERED && t < this.last + 12) return;
      this.close();
    }
    if (fill > this.fullest) this.fullest = fill;
    if (fill >= this.fullest - NEARLY) this.drawdown = t;
  }

  /** The worst first. */
  finish(): SystemDrought[] {
    if (this.first >= 0) this.close();
    return this.kept;
  }

  private close(): void {
    const { drawdown, first, worst, last, total, shortages, months } = this;
    if (this.kept.length < KEPT || total > this.kept[KEPT - 1].shortage) {
      const users = this.users
        .map(({ name }, u) => ({ name, shortage: shortages[u], months: months[u] }))
        .filter((user) => user.months)
        .sort((a, b) => b.shortage - a.shortage);
      this.kept = worstOf([...this.kept, { drawdown, first, worst, last, shortage: total, users }]);
    }
    for (let u = 0; u < months.length; u++) shortages[u] = months[u] = 0;
    this.first = -1;
    this.fullest = -0.5;
  }
}

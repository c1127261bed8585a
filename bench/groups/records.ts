/** Reading long records. */
import { readRecord } from '@/records/read';
import { Random } from '@/solver/probability/random';
import { jobOf, type Case, type JobMaker, type Timing } from '../group';
import { timed, timedOnce } from '../timing';

const DAY_MS = 86_400_000;

function recordOf(years: number, perDay: number): Uint8Array {
  const random = new Random(1);
  const lines = ['Date,Discharge (m3/s),Quality'];
  for (let at = Date.UTC(2020 - years, 0, 1); at < Date.UTC(2020, 0, 1); at += DAY_MS / perDay) {
    const date = new Date(at).toISOString().slice(0, perDay > 1 ? 16 : 10);
    lines.push(`${date},${Math.exp(3 + random.normal()).toFixed(2)},A`);
  }
  return new TextEncoder().encode(lines.join('\n'));
}

export const works = {
  read({ years, perDay }: { years: number; perDay: number }): Promise<Timing> {
    const bytes = recordOf(years, perDay);
    return (perDay > 1 ? timedOnce : timed)(
      async () => (await readRecord(bytes, 'flows.csv', {})).months.length,
    );
  },
};
const job: JobMaker<typeof works> = jobOf;

export function cases(): Case[] {
  return [
    { name: 'Reading 100 years of daily flows', job: job('read', { years: 100, perDay: 1 }), seconds: 0.5 },
    { name: 'Reading 1.8 million rows', job: job('read', { years: 51, perDay: 96 }), seconds: 10 },
  ];
}

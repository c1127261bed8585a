/** Reading a long daily record. */
import { readRecord } from '@/records/read';
import { Random } from '@/solver/probability/random';
import { jobOf, type Case, type JobMaker, type Timing } from '../group';
import { timed } from '../timing';

function dailyRecord(years: number): Uint8Array {
  const random = new Random(1);
  const lines = ['Date,Discharge (m3/s),Quality'];
  for (let day = Date.UTC(2020 - years, 0, 1); day < Date.UTC(2020, 0, 1); day += 86_400_000) {
    lines.push(`${new Date(day).toISOString().slice(0, 10)},${Math.exp(3 + random.normal()).toFixed(2)},A`);
  }
  return new TextEncoder().encode(lines.join('\n'));
}

export const works = {
  read(years: number): Promise<Timing> {
    const bytes = dailyRecord(years);
    return timed(async () => (await readRecord(bytes, 'daily.csv', {})).months.length);
  },
};
const job: JobMaker<typeof works> = jobOf;

export function cases(): Case[] {
  return [{ name: 'Reading 100 years of daily flows', job: job('read', 100), seconds: 0.5 }];
}

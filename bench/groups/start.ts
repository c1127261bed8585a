/** From starting the workbench to its first figures and its first verdict. */
import { secondsToShow } from '../browser-start';
import { jobOf, type Case, type JobMaker, type Timing } from '../group';
import { FEWEST_CALLS, median } from '../timing';

const VERDICT = 'of storage is missing';

export const works = {
  async start({ text, first }: { text: string; first: boolean }): Promise<Timing> {
    return { seconds: median(await secondsToShow(text, first, FEWEST_CALLS)), value: 0 };
  },
};
const job: JobMaker<typeof works> = jobOf;

function start(name: string, first: boolean, text: string): Case {
  return { name, job: job('start', { first, text }), seconds: 1.5 };
}

export function cases(): Case[] {
  return [
    start('Start, to the first figures', false, '290.11'),
    start('Start, to the verdict', false, VERDICT),
    start('Very first start, to the verdict', true, VERDICT),
  ];
}

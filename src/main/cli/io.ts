/** What every command shares: reading files and numbers, progress on standard error, printing the answer. */
import Table from 'cli-table3';
import { InvalidArgumentError } from 'commander';
import { LIMITS } from '@/contract/limits';
import type { Control } from '@/contract/progress';
import type { Scenario } from '@/contract/scenario';
import { readScenario } from '@/contract/scenario-file';
import type { System } from '@/contract/system';
import { readAlternative } from '@/contract/system-file';
import { readBytes } from './files';
import { printable, remark, say } from './terminal';

export { readBytes, refuseClashingOutputs, writeOutput } from './files';
export { emit, emitPieces, remark, say } from './terminal';

export const EXIT = { done: 0, fault: 1, badInput: 2, infeasible: 3 } as const;

export function loadScenario(path: string): Scenario {
  return readScenario(readBytes(path, LIMITS.scenarioBytes), path);
}

export function loadAlternative(path: string): Scenario | System {
  return readAlternative(readBytes(path, LIMITS.scenarioBytes), path);
}

export function warnIfNamedPdf(report: string | undefined): void {
  if (report && /\.pdf$/i.test(report))
    remark(
      `Warning: ${report} holds HTML, not PDF. Name it .html, open it in a browser and print it as a PDF.`,
    );
}

export function numberArgument(text: string): number {
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError(`"${text}" is not a number. Use a decimal point and no thousands marks.`);
  }
  return Number(text);
}

export function numberListArgument(text: string): number[] {
  return text.split(',').map(numberArgument);
}

const PROGRESS_MS = 1000;

/** A line of progress a second, so quick work prints none. */
export function terminalControl(): Control {
  let last = performance.now();
  return {
    onProgress({ message, fraction }) {
      if (performance.now() - last < PROGRESS_MS) return;
      last = performance.now();
      remark(fraction === null ? message : `${message} (${Math.round(100 * fraction)}%)`);
    },
  };
}

/** The first `textColumns` columns are set left and the rest, being numbers, right. */
export function table(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  textColumns = 1,
): string {
  const drawn = new Table({
    head: head.map(printable),
    colAligns: head.map((_, i) => (i < textColumns ? 'left' : 'right')),
    style: { head: [], border: [], compact: true },
  });
  drawn.push(...rows.map((row) => row.map(printable)));
  return drawn.toString();
}

/** With `--json`, one JSON document; otherwise the readable blocks. */
export function print(json: boolean | undefined, document: unknown, readable: () => readonly string[]): void {
  say(json ? JSON.stringify(document, null, 2) : readable().join('\n\n'));
}

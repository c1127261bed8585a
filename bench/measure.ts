/** Runs one program in a process of its own. Each times its own work and prints one line of JSON. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { PACKAGE_FOLDER } from '@/main/layout';
import type { Program, Timing } from './group';

export interface Measured extends Timing {
  /** Of the whole process, start-up included; null outside Linux. */
  readonly peakMb: number | null;
}

const WATCH_MS = 25;

function peakMbOf(pid: number | undefined): number | null {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024;
  } catch {
    return null;
  }
}

function commandOf(program: Program): [string, string] {
  if ('work' in program) return [process.execPath, join(import.meta.dirname, 'ours.js')];
  const interpreter = program.script.endsWith('.R') ? 'Rscript' : 'python3';
  return [interpreter, join(PACKAGE_FOLDER, 'bench/peers', program.script)];
}

/** The figures, or in a few words why there are none. */
export async function measure(group: string, program: Program): Promise<Measured | string> {
  const folder = mkdtempSync(join(tmpdir(), 'headpond-bench-'));
  const file = join(folder, 'case.json');
  writeFileSync(file, JSON.stringify('work' in program ? { group, ...program } : program.input));
  const [executable, script] = commandOf(program);
  const child = spawn(executable, [script, file], { cwd: dirname(script) });
  let peakMb: number | null = null;
  const watch = setInterval(() => (peakMb = peakMbOf(child.pid) ?? peakMb), WATCH_MS);
  const ended = new Promise((resolve) => child.on('close', resolve).on('error', () => resolve('missing')));
  const [output, errors, ending] = await Promise.all([text(child.stdout), text(child.stderr), ended]);
  clearInterval(watch);
  rmSync(folder, { recursive: true });
  if (ending === 0) return { ...(JSON.parse(output) as Timing), peakMb };
  if (ending === 'missing') return `missing: ${executable}`;
  if (errors.startsWith('missing: ')) return errors.trim();
  const library = /(?:No module named|no package called) \W(\w+)/.exec(errors);
  return library ? `missing: ${library[1]}` : `failed: ${/^.*Error.*$/m.exec(errors)?.[0] ?? errors.trim()}`;
}

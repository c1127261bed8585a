/** Computes any study of the list on this thread. A computation is loaded when it is first asked for. */
import { checkpoint } from '@/common/checkpoint';
import { badInput, HeadpondError } from '@/contract/errors';
import type { Control } from '@/contract/progress';
import { parseInput, studyOf } from './input';
import { STUDY_KINDS, type Studies, type StudyKind } from './list';
import type { AnswerOf, Compute, GivenTo, InParts, InputOf, Study } from './study';

type Computation = Compute<Study> | InParts<Study, unknown>;

const COMPUTATIONS = import.meta.glob<Computation>('./*/compute.ts', { import: 'compute' });

async function prepare(kind: string, given: unknown): Promise<[Computation, InputOf<Study>]> {
  const input = parseInput(kind, given) as InputOf<Study>;
  return [await COMPUTATIONS[`./${kind}/compute.ts`](), input];
}

function inParts(kind: string, computation: Computation): InParts<Study, unknown> {
  if (typeof computation === 'function') throw badInput(`The ${kind} study has no parts.`);
  return computation;
}

export function runStudy<Kind extends StudyKind>(
  kind: Kind,
  given: GivenTo<Studies[Kind]>,
  control?: Control,
): Promise<AnswerOf<Studies[Kind]>>;
export function runStudy(kind: string, given: unknown, control?: Control): Promise<unknown>;
export async function runStudy(kind: string, given: unknown, control: Control = {}): Promise<unknown> {
  const [computation, input] = await prepare(kind, given);
  if (typeof computation === 'function') return computation(input, control);
  const { noun, count } = studyOf(kind).parts!;
  const total = count(input.request);
  const parts: unknown[] = [];
  for (let index = 0; index < total; index++) {
    checkpoint(control, `${index} of ${total} ${noun} done`, index / total);
    parts.push(await computation.part(input, index, { signal: control.signal }));
  }
  checkpoint(control, 'Gathering the answer', 1);
  return computation.gather(input, parts, control);
}

/** A function for each study. */
export const studies = Object.fromEntries(
  STUDY_KINDS.map((kind) => [kind, (given?: unknown, control?: Control) => runStudy(kind, given, control)]),
) as {
  readonly [Kind in StudyKind]: (
    given: GivenTo<Studies[Kind]>,
    control?: Control,
  ) => Promise<AnswerOf<Studies[Kind]>>;
};

export async function runPart(
  kind: string,
  given: unknown,
  index: number,
  control: Control,
): Promise<unknown> {
  const [computation, input] = await prepare(kind, given);
  return inParts(kind, computation).part(input, index, control);
}

/** A part that was cancelled is null. */
export async function gatherParts(
  kind: string,
  given: unknown,
  parts: readonly unknown[],
  control: Control,
): Promise<unknown> {
  const [computation, input] = await prepare(kind, given);
  const { gather, gatherUnfinished } = inParts(kind, computation);
  if (!parts.includes(null)) return gather(input, parts, control);
  if (gatherUnfinished && parts.some((part) => part !== null)) return gatherUnfinished(input, parts);
  throw new HeadpondError('cancelled', 'The study was cancelled.');
}

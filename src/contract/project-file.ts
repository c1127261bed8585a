/** A whole project as one JSON file. It holds no database ids: what belongs together is nested. */
import { z } from 'zod';
import { badInput } from './errors';
import { LIMITS } from './limits';
import { flowRecordSchema } from './record';
import { nameSchema, SCENARIO_FORMAT } from './scenario';
import { scenarioSchema } from './scenario-file';
import { simulationSchema } from './simulation';
import { solutionSchema, solveOptionsSchema } from './solution';
import { steeringScriptSchema, systemScriptSchema } from './steering';
import { subjectKindSchema } from './study';
import { SYSTEM_FORMAT } from './system';
import { systemSchema } from './system-file';
import { systemSolutionSchema, systemSolveOptionsSchema } from './system-solution';
import { parseJson } from './text';
import { parseWith } from './validate';

/** The second adds systems and studies. A project that has neither is written in the first, which more programs read. */
export const PROJECT_FORMATS = ['headpond-project/1', 'headpond-project/2'] as const;
export const PROJECT_EXTENSION = 'headpond';
export const PROJECT_FILE_BYTES = 200_000_000;

const createdAt = z.iso.datetime();

const runSchema = z.object({
  label: nameSchema,
  state: z.enum(['paused', 'done', 'failed', 'interrupted']),
  /** An index into the `frozen` list of its scenario. */
  frozen: z.int().min(0),
  options: solveOptionsSchema,
  engineVersion: z.string(),
  solution: solutionSchema.nullable(),
  error: z.string().nullable(),
  steering: steeringScriptSchema.nullable(),
  simulations: z.array(z.object({ simulation: simulationSchema, createdAt })),
  createdAt,
});

const systemRunSchema = runSchema.omit({ simulations: true }).extend({
  options: systemSolveOptionsSchema,
  solution: systemSolutionSchema.nullable(),
  steering: systemScriptSchema.nullable(),
});

function refuseBrokenRuns(
  { frozen, runs }: { frozen: unknown[]; runs: { frozen: number; state: string; solution: unknown }[] },
  context: z.RefinementCtx,
): void {
  runs.forEach((run, i) => {
    const refuse = (key: string, message: string): void =>
      context.addIssue({ code: 'custom', path: ['runs', i, key], message });
    if (run.frozen >= frozen.length) refuse('frozen', 'points past the end of the list of frozen scenarios');
    if (run.state === 'done' && !run.solution) refuse('solution', 'is missing from a finished run');
  });
}

const scenarioEntrySchema = z
  .object({
    scenario: scenarioSchema,
    draft: z.unknown().default(null),
    /** The versions of the scenario that its runs were made from, each once. */
    frozen: z.array(scenarioSchema),
    runs: z.array(runSchema),
  })
  .superRefine(refuseBrokenRuns)
  .superRefine(({ frozen, runs }, context) => {
    runs.forEach((run, i) => {
      const periods = frozen[run.frozen]?.periods.length;
      const releases = run.solution?.design?.releases.length ?? periods;
      if (periods === undefined || releases === periods) return;
      const message = `has ${releases} releases for ${periods} periods`;
      context.addIssue({ code: 'custom', path: ['runs', i, 'solution'], message });
    });
  });

const systemEntrySchema = z
  .object({
    system: systemSchema,
    draft: z.unknown().default(null),
    frozen: z.array(systemSchema),
    runs: z.array(systemRunSchema),
  })
  .superRefine(refuseBrokenRuns);

/** Its input and its answer are validated by its kind. */
const studyEntrySchema = z.object({
  kind: z.string().max(100),
  name: nameSchema,
  /** `index` is into the file's list of scenarios, of systems or of records. */
  subject: z.object({ kind: subjectKindSchema, index: z.int().min(0) }).nullable(),
  input: z.looseObject({ request: z.unknown() }),
  answer: z.unknown(),
  engineVersion: z.string(),
  createdAt,
});

const projectFileSchema = z.object({
  format: z.enum(PROJECT_FORMATS),
  /** The version of Headpond that wrote the file. */
  writtenBy: z.string(),
  name: nameSchema,
  notes: z.string().max(LIMITS.notesLength),
  scenarios: z.array(scenarioEntrySchema),
  systems: z.array(systemEntrySchema).optional(),
  records: z.array(z.object({ name: nameSchema, record: flowRecordSchema, createdAt })),
  studies: z.array(studyEntrySchema).optional(),
});
export type ProjectFile = z.output<typeof projectFileSchema>;
export type SystemEntry = z.output<typeof systemEntrySchema>;
export type StudyEntry = z.output<typeof studyEntrySchema>;
export type ScenarioEntry = ProjectFile['scenarios'][number];

export function refuseOversizedProject(size: number): void {
  if (size <= PROJECT_FILE_BYTES) return;
  throw badInput(`A project file may be no larger than ${PROJECT_FILE_BYTES / 1e6} MB.`);
}

export function parseProjectFile(text: string): ProjectFile {
  refuseOversizedProject(text.length);
  const document = parseJson(text, 'The project file');
  const format = (document as { format?: unknown } | null)?.format;
  if (PROJECT_FORMATS.some((known) => known === format))
    return parseWith(projectFileSchema, document, 'The project file');
  if (format === SCENARIO_FORMAT || format === SYSTEM_FORMAT) {
    const kind = format === SYSTEM_FORMAT ? 'system' : 'scenario';
    throw badInput(`This file holds one ${kind}, not a project. Open a project and import it there.`);
  }
  if (typeof format === 'string' && /^headpond-project\/\d+$/.test(format)) {
    throw badInput(`This project file is from a newer Headpond (${format}). Update Headpond to open it.`);
  }
  throw badInput(
    `This is not a Headpond project file: its "format" is not "${PROJECT_FORMATS.join('" or "')}".`,
  );
}

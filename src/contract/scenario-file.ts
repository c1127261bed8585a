import { z } from 'zod';
import { badInput } from './errors';
import { LIMITS } from './limits';
import { scenarioShape, type Scenario } from './scenario';
import { crossFieldProblems } from './scenario-rules';
import { decodeUnicode, parseJson } from './text';
import { parseWith } from './validate';

export const scenarioSchema = scenarioShape.superRefine((scenario, context) => {
  for (const { path, message } of crossFieldProblems(scenario)) {
    context.addIssue({ code: 'custom', path: [...path], message });
  }
});

export function parseScenario(value: unknown, subject = 'The scenario'): Scenario {
  return parseWith(scenarioSchema, value, subject);
}

export function readScenario(bytes: Uint8Array, subject = 'The scenario'): Scenario {
  if (bytes.length > LIMITS.scenarioBytes) {
    throw badInput(`${subject} is larger than the limit of ${LIMITS.scenarioBytes / 1e6} MB.`);
  }
  return parseScenario(parseJson(decodeUnicode(bytes, subject), subject), subject);
}

export function scenarioJsonSchema(): object {
  return { title: 'Headpond scenario', ...z.toJSONSchema(scenarioShape, { io: 'input' }) };
}

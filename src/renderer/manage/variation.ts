/** What "Duplicate and vary" needs to know of a scenario or a system. */
import type { Scenario } from '@/contract/scenario';
import type { System } from '@/contract/system';
import { systemDifferencesTable } from '@/report/tables/system-differences';
import type { Table } from '@/report/tables/table';
import { parametersOf, type Parameter } from '@/studies/sweep/parameters';
import { systemParametersOf } from '@/studies/sweep/system-parameters';
import { differencesTable } from '../editing/differences';
import { problemsOf, tidied } from '../editing/draft';
import { describeProblem } from '../editing/fields';
import { SYSTEM_RULES } from '../screens/system/draft';
import { describeProblem as describeSystemProblem } from '../screens/system/problems';

const HEADINGS = ['Original', 'Copy'];

export type Varied =
  { readonly fault: string } | { readonly document: Scenario | System; readonly table: Table };

export interface Variation extends Pick<Parameter, 'key' | 'label' | 'unit' | 'byPeriod'> {
  vary(value: number, period: number | null): Varied;
}

export function scenarioVariations(scenario: Scenario): Variation[] {
  return parametersOf(scenario).map((parameter) => ({
    ...parameter,
    vary(value, period) {
      const document = tidied(parameter.apply(scenario, value, period));
      const [problem] = problemsOf(document);
      if (problem) return { fault: describeProblem(document, problem) };
      return { document, table: differencesTable([scenario, document], HEADINGS) };
    },
  }));
}

export function systemVariations(system: System): Variation[] {
  return systemParametersOf(system).map((parameter) => ({
    ...parameter,
    vary(value) {
      const document = { ...system, nodes: tidied(parameter.apply(system, value).nodes) };
      const [problem] = SYSTEM_RULES.problemsOf(document);
      if (problem) return { fault: describeSystemProblem(document, problem) };
      return { document, table: systemDifferencesTable([system, document], HEADINGS) };
    },
  }));
}

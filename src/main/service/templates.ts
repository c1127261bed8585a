/** What a new project starts with. */
import bodrogA from '@resources/scenarios/bodrog-a.json';
import bodrogB from '@resources/scenarios/bodrog-b.json';
import bodrogC from '@resources/scenarios/bodrog-c.json';
import bodrogStudy from '@resources/scenarios/bodrog-study.json';
import monthly from '@resources/scenarios/monthly.json';
import { blankScenario } from '@/contract/scenario-blank';
import { parseScenario } from '@/contract/scenario-file';
import type { Template } from '@/contract/workspace';
import { now } from '../store/db';
import type { ProjectContent } from '../store/transfer';

function content(name: string, notes: string, documents: readonly unknown[]): ProjectContent {
  const scenarios = documents.map((document) => ({
    scenario: parseScenario(document),
    draft: null,
    frozen: [],
    runs: [],
  }));
  return { name, notes, scenarios, records: [] };
}

export function bodrogContent(): ProjectContent {
  return content(
    'Bodrog',
    'Can one reservoir in the Bodrog basin, in eastern Slovakia, serve water supply, flood control and recreation together? Alternatives A, B and C weigh these goals differently. The numerical study serves to compare methods.',
    [bodrogA, bodrogB, bodrogC, bodrogStudy],
  );
}

export async function templateContent(template: Template): Promise<ProjectContent> {
  switch (template) {
    case 'bodrog':
      return bodrogContent();
    case 'monthly':
      return content('Monthly', 'A year of twelve monthly periods, with example figures to replace.', [
        { ...monthly, name: 'Twelve months' },
      ]);
    case 'synthetic-record': {
      const { notes, scenarios, records } = (await import('@/hydrology/example')).syntheticExample();
      const dated = records.map((record) => ({ ...record, createdAt: now() }));
      return { ...content('Synthetic record', notes, scenarios), records: dated };
    }
    case 'blank':
      return {
        ...content('Blank', '', []),
        scenarios: [{ ...blankScenario('First alternative'), frozen: [], runs: [] }],
      };
    case 'empty':
      return content('Empty', '', []);
  }
}

/** Runs to sections: the one account from which the document and every export are made. */
import { SECTION_TITLES, type Report, type ReportSection } from '@/contract/report';
import { paragraph, type Block, type Section } from './document/content';
import { assumptionsSection } from './sections/assumptions';
import { leadingCautions } from './sections/cautions';
import { designsSection, frontiersSection } from './sections/designs';
import { findingsSection } from './sections/findings';
import { inputsInFull, inputsSection } from './sections/inputs';
import { openingPage } from './sections/opening';
import { recordSection } from './sections/record';
import { reproductionSection } from './sections/reproduction';
import { resultsSection } from './sections/results';
import { simulationsSection } from './sections/simulations';
import { studiesSection, studyHeadlines } from './sections/studies';
import { subjectsOf } from './sections/subjects';
import { systemsOpening } from './sections/system-opening';
import { networksOf, systemAssumptions, systemInputs, systemsSection } from './sections/systems';

/** Sections with nothing to say are left out. Remarks, cautions, systems and studies are printed whichever are chosen. */
export async function compose({ settings, alternatives, systems, studies }: Report): Promise<Section[]> {
  const subjects = subjectsOf(alternatives);
  const networks = networksOf(systems);
  const chosen = (section: ReportSection): boolean => settings.sections.includes(section);
  const ofScenarios = (section: ReportSection, write: () => Block[]): Block[] =>
    subjects.length && chosen(section) ? write() : [];
  const section = (name: ReportSection, write: () => Block[], more: readonly Block[] = []): Section => ({
    title: SECTION_TITLES[name],
    blocks: [...ofScenarios(name, write), ...(chosen(name) ? more : [])],
  });
  const remarks = settings.remarks
    .split(/\n\s*\n/)
    .filter(Boolean)
    .map(paragraph);
  const opening = (): Block[] => {
    if (subjects.length) return openingPage(subjects);
    return networks.length ? systemsOpening(networks) : studyHeadlines(studies);
  };
  const hasDesigns = subjects.length + networks.length > 0;

  const sections: Section[] = [
    chosen('summary')
      ? {
          title: SECTION_TITLES.summary,
          blocks: [...remarks, ...opening()],
          ...(hasDesigns && { role: 'opening' }),
        }
      : { title: 'Remarks', blocks: [...remarks, ...leadingCautions(subjects)] },
    {
      title: 'Findings',
      blocks: [
        ...ofScenarios('summary', () => findingsSection(subjects)),
        ...(chosen('summary') && hasDesigns ? studyHeadlines(studies) : []),
      ],
    },
    section('record', () => recordSection(subjects)),
    section('inputs', () => inputsSection(subjects)),
    section('designs', () => designsSection(subjects, !chosen('summary'))),
    section('results', () => resultsSection(subjects, !chosen('designs'))),
    section('frontiers', () => frontiersSection(subjects)),
    section('simulations', () => simulationsSection(subjects)),
    { title: networks.length > 1 ? 'The systems' : 'The system', blocks: await systemsSection(networks) },
    { title: 'Studies', blocks: studiesSection(studies) },
    section('assumptions', () => assumptionsSection(subjects), systemAssumptions(networks)),
    {
      title: SECTION_TITLES.reproduction,
      blocks: chosen('reproduction') ? await reproductionSection(subjects, networks) : [],
    },
    {
      title: 'Appendix: the inputs in full',
      role: 'appendix',
      blocks: chosen('inputs') ? [...inputsInFull(subjects), ...networks.flatMap(systemInputs)] : [],
    },
  ];
  return sections.filter(({ blocks }) => blocks.length);
}

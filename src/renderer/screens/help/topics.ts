import { METHOD_INFO, MODEL_INFO } from '@/contract/catalogue';
import { formatList } from '@/contract/format';
import type { Demand } from '@/contract/scenario';
import { FIELDS, helpOf } from '@/renderer/editing/fields';

export interface Article {
  readonly term: string;
  /** Its name in files and on the command line. */
  readonly code?: string;
  readonly text: string;
}

export interface Topic {
  readonly value: string;
  readonly label: string;
  readonly lead: string;
  readonly articles: readonly Article[];
}

const articles = (texts: Record<string, string>): Article[] =>
  Object.entries(texts).map(([term, text]) => ({ term, text }));

const STEPS = articles({
  '1. Make a project':
    'Choose Projects, then New project. From a flow record it opens the guided start. The Bodrog template is a worked example, and Blank opens the editor.',
  '2. Size the reservoir':
    "Drop the river's record on the guided start, and give a yearly demand and a reliability. The capacity follows your typing, with its uncertainty and the record's own figure beside it. Keep it, and it is an ordinary scenario.",
  '3. Describe the site':
    'Under Design, Edit takes whatever else you have: dead storage, a storage–area–level table, evaporation, storage goals, a random demand, prices. A goal that is left blank plays no part. Grids take a paste from a spreadsheet.',
  '4. Ask more than one model':
    "Models sets the simulated model, which carries water over from year to year, beside the paper's models of one year. A design on which they agree does not hang on one way of asking.",
  '5. Verify':
    'Every design is operated year after year, and counts as met only if that agrees with its model. Under Verify, see its droughts, and how it stands up to a drier river or a growing demand.',
  '6. Compare alternatives':
    "Duplicate and vary the scenario, or make a system of it to add users and reservoirs. The project's Overview sets the alternatives side by side and says which meet every goal.",
  '7. Report': 'Report makes a document to print or send, with what is needed to repeat each run.',
});

const WORDS = articles({
  Alternative: 'A scenario or a system: one way to build, to be compared with the others.',
  Scenario: 'An alternative with one reservoir: the site, its water and its goals.',
  System: 'An alternative that is a river network, with any number of reservoirs and of users by priority.',
  Design: 'A capacity and, for a model of one year, a planned release for each period.',
  Capacity: 'The whole volume of the reservoir, dead storage and freeboard included.',
  'Dead storage': 'The water below the outlet, which cannot be released.',
  'Carry-over':
    'Water kept from wet years for dry ones. It is what sizes a reservoir once the demand passes the flow of a dry year.',
  Operation:
    'A capacity run year after year. In each period the inflow arrives, evaporation is taken, the need is released as far as there is water, and what lies above the capacity less the freeboard spills.',
  'Synthetic years':
    "Drawn years with the record's statistics, many more than it holds. They can miss a drought that was longer than those statistics suggest, so the record's own figure always stands beside theirs.",
  'No-fail storage': 'The least capacity that, starting full, would have supplied every month of the record.',
  Release:
    'The volume that leaves the reservoir in a period. A model of one year plans it in advance, whatever the weather turns out to be; in operation it follows the need.',
  Storage:
    'The initial storage plus the inflow so far, less the releases so far. The models of one year count it before any spill, so its bands may pass the capacity or zero.',
  Freeboard: 'Space kept empty to catch floods. Here it is a volume, not a height.',
  Pool: 'A further goal for storage in one period, such as a level for recreation.',
  Shortage: "The part of a period's demand, fixed and random together, that its release does not cover.",
  Reliability:
    'The probability that a goal is kept in a year. Supply reliability is joint: every period must be supplied in the same year. A model of one year gives the chance that its plan covers the demand; operation gives the share of years with no shortage.',
  Run: 'One model and method on a frozen copy of a scenario. If the figures change later, the run is marked as made from an earlier version.',
  Check:
    'The reliabilities of a design, worked out apart from the method that found it. Each goal reads as met or not met.',
  Study:
    'Any other question with a stored answer, such as a sweep or a stress test. Like a run, it is marked when its inputs change.',
  Objective: 'What a model makes as small as it can: capacity, or capacity cost plus expected losses.',
  Optimal:
    'Said only when a bound shows that no design is better by more than a small gap. Otherwise an answer is approximate.',
  Infeasible:
    'No design meets every requirement. Headpond names those in conflict and the least change that mends each.',
  Binding:
    'A requirement that the design only just meets. Its shadow price is what the objective would gain from easing it.',
  Frontier: 'The least capacity for each level of supply reliability.',
  'Price of reliability':
    'The least shortage price at which the expectation model reaches the target reliability.',
  Seed: 'The number from which random draws start. The same scenario, options and seed give the same answer.',
  Draft:
    'Edits that still have faults. They are saved, but runs and reports use the last valid version until they are mended.',
});

const SCREENS = articles({
  Stages:
    'The bar above each screen follows the work: Data, Design, Verify, Compare, Report. Its second line holds the screens of the stage, and the next step.',
  'Guided start': 'From a flow record, a demand and a reliability to a capacity, a scenario and a report.',
  Alternatives: "The project's scenarios and systems: add, import, duplicate and vary them.",
  Overview: 'The alternatives of a project side by side, with a verdict on which meet every goal.',
  Runs: 'All that was solved in the project. Open a run for its check, its log and the command that repeats it.',
  Sweep: 'How capacity and reliabilities move as one or two figures of a scenario or a system change.',
  Records: 'Flow and demand records: import, units, gaps and charts.',
  'Storage and yield': 'How much a reservoir of a given size would have supplied over a record.',
  Report: 'A document of chosen alternatives, to print or to save.',
  Edit: 'Every figure of a scenario, with a preview that solves as you type.',
  Fit: 'Estimates the inflow and the random demand from records.',
  Models:
    'One scenario or system by every model that can run, each design scored under the others. A scenario also has its frontier, its price of reliability and what binds.',
  Methods: 'One model by several methods: how close each comes, and how fast. It also exports the large LP.',
  'Check a design':
    'The reliabilities of a capacity that you type in, operated to need or by a plan of releases.',
  Simulate: 'Operates a design through many years, with spill and carry-over.',
  'Stress test': 'How far the river may dry, or the demand grow, before a design misses its target.',
  'Trade-offs': "A system's frontier of cost against reliability, or of energy against supply.",
  Studies: 'Every stored study of the project, to open, rename or delete.',
  Schematic:
    'Draws a system, and plays its record month by month. For any month it says why a user went short.',
  'Rule curves': "A system's storage zones and restrictions through the year.",
  'Systems side by side': 'Variants of a system, with users and reservoirs matched by name.',
  Growth: 'The capacity needed as demand and inflow change over the years.',
  Console: 'Watch and steer a stochastic quasigradient run.',
  Paper: "Reruns the source paper's experiments beside its published figures.",
});

const DISTRIBUTIONS: Readonly<Record<Demand['distribution'], Omit<Article, 'code'>>> = {
  normal: {
    term: 'Normal',
    text: 'Symmetric, with any valid correlations. Where the deviation nears half the mean it gives real weight to negative volumes: check the design under a skewed distribution too.',
  },
  gamma: {
    term: 'Gamma',
    text: 'Skewed and never negative. Demands are sums of shared gamma parts (the multigamma), so they cannot correlate negatively. The check says if a correlation is missed.',
  },
  lognormal: {
    term: 'Lognormal',
    text: 'Skewed and never negative, with a longer upper tail than the gamma.',
  },
  uniform: {
    term: 'Uniform',
    text: 'For demand only. Every need between two bounds is equally likely, and periods are independent.',
  },
  dirichlet: {
    term: 'Dirichlet',
    text: 'For demand only. The periods share one bounded total, so a high need in one goes with lower needs in the others.',
  },
  observed: {
    term: 'Observed years',
    text: 'Your years as they are, each equally likely. Reliabilities then move in steps of one year. The chance model does not take observed demand.',
  },
};

const KEYS = articles({
  'Tab, Shift+Tab': 'Move between controls. A grid is one stop; the first stop in the window skips the tree.',
  'Ctrl+Z, Ctrl+Y': 'Undo and redo in the editor.',
  'Ctrl+S': 'Save the scenario now. It is also saved by itself as you type.',
  'Arrows, Home, End, Page Up, Page Down':
    'Move in a grid. With Shift they select a block; with Ctrl they go to the edge.',
  'Enter, F2': 'Edit the cell. Typing replaces it at once; Enter or Tab accepts.',
  Space: 'Tick or untick the cell.',
  Escape: 'Leave the cell as it was, or close a dialog or menu.',
  Delete: 'Clear the selected cells.',
  'Ctrl+C, Ctrl+V': 'Copy and paste cells, to and from a spreadsheet. One value fills the whole selection.',
  'Ctrl+D': 'Fill the selection down from its first row.',
  'Ctrl+A': 'Select the whole grid.',
  F1: 'Open this help.',
});

const MODEL_ARTICLES = Object.entries(MODEL_INFO).map(([code, { label, help, equation, needs }]) => {
  const prices = formatList(needs.map((key) => FIELDS[`costs.${key}`].label.toLowerCase()));
  return {
    term: label,
    code,
    text: `${help} ${prices ? `It needs the ${prices}.` : 'It needs no prices.'}${equation ? ` In the source paper: ${equation}.` : ''}`,
  };
});

const METHOD_ARTICLES = Object.entries(METHOD_INFO).map(([code, { label, help, sample }]) => ({
  term: label,
  code,
  text: sample ? `${help} Not for the chance model. More ${sample} give a closer answer.` : help,
}));

export const TOPICS: readonly Topic[] = [
  { value: 'start', label: 'Getting started', lead: 'From an empty project to a report.', articles: STEPS },
  { value: 'screens', label: 'Screens', lead: 'What each screen is for.', articles: SCREENS },
  { value: 'words', label: 'Words', lead: 'What the words on these screens mean.', articles: WORDS },
  {
    value: 'models',
    label: 'Models',
    lead: 'A model says what a good design is. Solve by more than one.',
    articles: MODEL_ARTICLES,
  },
  {
    value: 'methods',
    label: 'Methods',
    lead: "A method finds a model's best design. Whichever you choose, the answer is checked apart from it.",
    articles: METHOD_ARTICLES,
  },
  {
    value: 'distributions',
    label: 'Distributions',
    lead: 'How inflow and random demand vary from year to year.',
    articles: Object.entries(DISTRIBUTIONS).map(([code, article]) => ({ ...article, code })),
  },
  {
    value: 'fields',
    label: 'Fields',
    lead: 'Every field of a scenario, with its name in the scenario file.',
    articles: Object.entries(FIELDS).map(([code, words]) => ({
      term: words.label,
      code,
      text: helpOf(words),
    })),
  },
  {
    value: 'keys',
    label: 'Keys',
    lead: 'On a Mac, use ⌘ for Ctrl. The console lists its own keys.',
    articles: KEYS,
  },
];

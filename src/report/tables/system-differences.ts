/** What differs between systems, with nodes and links matched by name. */
import type { FieldPath } from '@/contract/errors';
import { formatNumber } from '@/contract/format';
import { monthNumber, monthText } from '@/contract/months';
import type { Monthly, Range, System } from '@/contract/system';
import { DEFAULT_PRIORITY, isRange, linkName, recordsInUse } from '@/contract/system-parts';
import { inUnit } from '@/common/system-scale';
import { unitLabel } from '@/contract/units';
import { KIND_LABELS } from '../charts/schematic/symbols';
import { fieldText, wordsAt } from './system-fields';
import { EMPTY_CELL, numberColumn, row, textCell, textColumn, type Row, type Table } from './table';
import { givenText } from './words';

interface Entry {
  readonly text: string;
  readonly unit?: string;
  /** What is compared, where the text does not say it all. */
  readonly identity?: string;
}
/** By the name of the node or link, then by the field. */
type Description = Map<string, Map<string, Entry>>;

const UNLISTED = ['name', 'kind', 'notes', 'position', 'from', 'to'];
const PRESENCE = 'In the system';
/** A figure that is written out at its default differs in nothing from one that is left out. */
const DEFAULTS: Readonly<Record<string, object>> = {
  inflow: { scale: 1 },
  reservoir: {
    dead: 0,
    freeboard: 0,
    evaporation: 0,
    cost: 1,
    fixedCost: 0,
    priority: DEFAULT_PRIORITY.storing,
  },
  demand: { returned: 0, growth: 0, priority: DEFAULT_PRIORITY.claim },
  'minimum-flow': { priority: DEFAULT_PRIORITY.claim },
  power: { priority: DEFAULT_PRIORITY.claim },
};

/** A change of unit leaves noise in the last digits. */
const fingerprint = (values: readonly number[]): string => values.map((value) => value.toPrecision(9)).join();

function figureText(value: Monthly | Range): string {
  if (isRange(value)) return `${givenText(value.min)} to ${givenText(value.max)}, to be chosen`;
  const figures = [value].flat().map(givenText);
  return new Set(figures).size === 1 ? figures[0] : figures.join('; ');
}

function* leaves(value: unknown, path: FieldPath): Generator<[FieldPath, string]> {
  if (value === undefined) return;
  if (typeof value === 'string') yield [path, value];
  else if ([value].flat().every((own) => typeof own === 'number') && String(value))
    yield [path, figureText(value as Monthly)];
  else if (Array.isArray(value)) for (const [i, item] of value.entries()) yield* leaves(item, [...path, i]);
  else if ('min' in (value as object)) yield [path, figureText(value as Range)];
  else for (const [key, item] of Object.entries(value as object)) yield* leaves(item, [...path, key]);
}

function fieldsOf(
  system: System,
  path: FieldPath,
  part: object,
  presence: string,
  defaults = {},
): Map<string, Entry> {
  const fields = new Map<string, Entry>([[PRESENCE, { text: presence }]]);
  const given = Object.entries(part).filter(([key, value]) => value !== undefined && !UNLISTED.includes(key));
  for (const [own, text] of leaves({ ...defaults, ...Object.fromEntries(given) }, path)) {
    const label = fieldText(system, own);
    // The parts of a cost of shortage share one label.
    const earlier = fields.get(label)?.text;
    fields.set(label, { text: earlier ? `${earlier} / ${text}` : text, unit: wordsAt(system, own)?.unit });
  }
  return fields;
}

function describe(system: System): Description {
  const records = recordsInUse(system).map((name): [string, Entry] => {
    const { first, volumes } = system.records[name];
    const yearly = formatNumber((12 * volumes.reduce((a, b) => a + b)) / volumes.length, 4);
    const text = `${first} to ${monthText(monthNumber(first) + volumes.length - 1)}, ${yearly} ${unitLabel(system.unit)} a year`;
    return [`Record ${name}`, { text, identity: first + fingerprint(volumes) }];
  });
  return new Map([
    ...system.nodes.map(
      (node, n) =>
        [
          node.name,
          fieldsOf(system, ['nodes', n], node, KIND_LABELS[node.kind], DEFAULTS[node.kind]),
        ] as const,
    ),
    ...system.links.map((link, i) => [linkName(link), fieldsOf(system, ['links', i], link, 'Link')] as const),
    [
      '',
      new Map([
        ['First month of a year', { text: String(system.yearStart ?? 1) }],
        ['Hurst exponent', { text: String(system.hurst ?? 'None') }],
        ...records,
      ]),
    ],
  ]);
}

export function systemInputsTable(system: System): Table {
  const rows = [...describe(system)].flatMap(([owner, fields]) =>
    [...fields]
      // A priority matters even at its default, but a zero says nothing.
      .filter(([label, { text }]) => label !== PRESENCE && (text !== '0' || label === 'Capacity'))
      .map(([label, { text, unit }], i) =>
        row(i ? '' : owner || 'The whole', [textCell(unit ? `${label} (${unit})` : label), textCell(text)]),
      ),
  );
  return {
    title: 'Nodes, limited links and records',
    columns: [textColumn('Part'), textColumn('Field'), textColumn('Value')],
    rows,
    notes: ['Twelve figures run from January to December.'],
  };
}

/** All are read in the unit of the first. */
export function systemDifferencesTable(
  systems: readonly System[],
  headings = systems.map(({ name }) => name),
): Table {
  const [{ unit }] = systems;
  const described = systems.map((system) => describe(inUnit(system, unit)));
  const owners = new Set(described.flatMap((own) => [...own.keys()]));
  const rows = [...owners].flatMap((owner): Row[] => {
    const fields = described.map((own) => own.get(owner));
    const labels = new Set(fields.flatMap((own) => [...(own?.keys() ?? [])]));
    return [...labels].flatMap((label): Row[] => {
      const entries = fields.map((own) => own?.get(label));
      const compared = label === PRESENCE ? entries : entries.filter((_, i) => fields[i]);
      const sizes = /^(Capacity|Volume)$/.test(label) && compared.length < entries.length;
      if (!sizes && new Set(compared.map((own) => own?.identity ?? own?.text)).size < 2) return [];
      const name = label === PRESENCE ? owner : [owner, label].filter(Boolean).join(': ');
      return [
        row(
          name,
          entries.map((own) => (own ? textCell(own.text) : EMPTY_CELL)),
          entries.find(Boolean)?.unit,
        ),
      ];
    });
  });
  return {
    title: 'What differs',
    columns: [
      textColumn('Field'),
      ...headings.map((heading) => ({ ...numberColumn(heading), align: 'left' as const })),
    ],
    rows,
    notes: systems.some((own) => own.unit !== unit) ? [`Every volume is shown in ${unitLabel(unit)}.`] : [],
  };
}

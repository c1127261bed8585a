/** The shape of a system file: a river network and its records. Rules that span fields are in `system-rules.ts`. */
import { z } from 'zod';
import { curveSchema, evaporationSchema } from './curve';
import { LIMITS } from './limits';
import { nameSchema, scenarioShape } from './scenario';
import { VOLUME_UNITS } from './units';

export const SYSTEM_FORMAT = 'headpond-system/1';
export const NODE_KINDS = [
  'inflow',
  'junction',
  'reservoir',
  'demand',
  'minimum-flow',
  'power',
  'outlet',
] as const;
export const SYSTEM_LIMITS = {
  nodes: 300,
  links: 600,
  records: 100,
  recordMonths: 24_000,
  zones: 8,
  restrictions: 12,
} as const;

const amount = z.number().min(0).max(LIMITS.magnitude);
const share = z.number().min(0).max(1);
const priority = z.int().min(1).max(99).describe('1 is served first, 99 last');

function twelve<T extends z.ZodType>(item: T): z.ZodArray<T> {
  return z.array(item).length(12, { error: 'needs one number, or twelve from January to December' });
}
const monthly = z.union([amount, twelve(amount)]);
const range = z.strictObject({ min: amount, max: amount }).describe('To be chosen, within these limits');
const monthlyOrRange = z.union([...monthly.options, range]);

const named = {
  name: nameSchema,
  notes: z.string().max(LIMITS.notesLength).optional(),
  position: z
    .strictObject({ x: z.number().min(-1e7).max(1e7), y: z.number().min(-1e7).max(1e7) })
    .optional()
    .describe('Where the schematic draws the node'),
};

const served = {
  priority: priority.optional().describe('1 is served first, 99 last; default 1'),
  reliability: z.number().gt(0).max(1).optional().describe('Share of years that must have no shortage'),
  shortageCost: scenarioShape.shape.costs.unwrap().shape.worstShortage.describe("On each month's shortage"),
};

const inflow = z.strictObject({
  ...named,
  kind: z.literal('inflow'),
  record: nameSchema.describe('A key of `records`'),
  scale: amount.optional().describe('Multiplies the record; default 1'),
});

const zone = z.strictObject({ top: monthlyOrRange, priority });

const reservoir = z.strictObject({
  ...named,
  kind: z.literal('reservoir'),
  capacity: z.union([amount, range]).describe('Dead storage included; 0 makes it a junction'),
  dead: amount.optional().describe('Storage below the outlet; default 0'),
  initial: amount.optional().describe('Storage at the start; default the capacity'),
  freeboard: monthly.optional().describe('Space kept empty for floods'),
  priority: priority.optional().describe('Of storing above the last zone; default 99'),
  zones: z.array(zone).max(SYSTEM_LIMITS.zones).optional().describe('From the lowest up'),
  curve: curveSchema.optional().describe('The storage–area–level table'),
  evaporation: z
    .union([evaporationSchema, twelve(evaporationSchema)])
    .optional()
    .describe('Net depth in mm a month; needs the areas of `curve`'),
  cost: amount.optional().describe('Cost per unit of capacity; default 1'),
  fixedCost: amount.optional().describe('Cost of building it at all; default 0'),
});

const restriction = z.strictObject({
  reservoir: nameSchema,
  below: monthlyOrRange.describe('Holds in a month that the reservoir starts under this storage'),
  supply: share.describe('Share of the volume that is then asked for'),
});

const demand = z.strictObject({
  ...named,
  kind: z.literal('demand'),
  volume: monthly,
  ...served,
  returned: share.optional().describe('Share of the delivery that leaves by its one link out'),
  restrictions: z.array(restriction).max(SYSTEM_LIMITS.restrictions).optional(),
  growth: z.number().min(-0.5).max(0.5).optional().describe('Yearly rate, as 0.02; used in timing a build'),
});

const minimumFlow = z.strictObject({ ...named, kind: z.literal('minimum-flow'), volume: monthly, ...served });

const power = z.strictObject({
  ...named,
  kind: z.literal('power'),
  reservoir: nameSchema.describe('Whose level gives the head'),
  max: monthly.describe('The most that the turbines take; the rest passes by'),
  efficiency: z.number().gt(0).max(1),
  tailwater: z.number().min(-LIMITS.magnitude).max(LIMITS.magnitude).describe('Level in m'),
  volume: monthly.optional().describe('Release to ask for, as a minimum flow'),
  ...served,
});

const node = z.discriminatedUnion(
  'kind',
  [
    inflow,
    z.strictObject({ ...named, kind: z.literal('junction') }),
    reservoir,
    demand,
    minimumFlow,
    power,
    z.strictObject({ ...named, kind: z.literal('outlet') }),
  ],
  { error: ({ code }) => (code === 'invalid_union' ? `must be one of ${NODE_KINDS.join(', ')}` : undefined) },
);

const link = z.strictObject({ from: nameSchema, to: nameSchema, max: monthly.optional() });

const GAP = "is a gap, and a system's records can have none: fill it, or cut the record to whole months";
const record = z.strictObject({
  source: z.string().max(1000).optional().describe('Where the flows come from'),
  first: z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, { error: 'must be a month, as in "1951-01"' }),
  volumes: z
    .array(
      z
        .number({ error: ({ input }) => (input === null ? GAP : undefined) })
        .min(-LIMITS.magnitude)
        .max(LIMITS.magnitude),
    )
    .min(1)
    .max(SYSTEM_LIMITS.recordMonths),
});

/** Takes an unfinished network too, as an editor holds it. `systemSchema` takes only one that can run. */
export const systemShape = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(SYSTEM_FORMAT),
  name: nameSchema.default('Untitled system'),
  notes: z.string().max(LIMITS.notesLength).optional(),
  unit: z.enum(VOLUME_UNITS).describe('The unit of every volume'),
  yearStart: z.int().min(1).max(12).optional().describe('The month that years start in; default 1'),
  hurst: scenarioShape.shape.inflow.shape.annual.unwrap().shape.hurst,
  nodes: z.array(node).max(SYSTEM_LIMITS.nodes),
  links: z.array(link).max(SYSTEM_LIMITS.links),
  records: z.record(nameSchema, record).refine((all) => Object.keys(all).length <= SYSTEM_LIMITS.records, {
    error: `has more than the limit of ${SYSTEM_LIMITS.records} entries`,
  }),
});

export type System = z.infer<typeof systemShape>;
export type SystemNode = System['nodes'][number];
export type NodeKind = SystemNode['kind'];
export type NodeOf<Kind extends NodeKind> = Extract<SystemNode, { kind: Kind }>;
export type SystemLink = z.infer<typeof link>;
export type SystemRecord = z.infer<typeof record>;
export type Zone = z.infer<typeof zone>;
export type Restriction = z.infer<typeof restriction>;
export type Monthly = z.infer<typeof monthly>;
/** A figure that is to be chosen. */
export type Range = z.infer<typeof range>;

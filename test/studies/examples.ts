/** A quick case of each study: the kind of its subject, and its request. */
import { source } from '../hydrology/support';

export const GAUGE = source(
  1970,
  30,
  (year, month) => 40 + 20 * Math.cos(month / 2) + 12 * Math.sin(year * year + month),
);

const range = (from, to, count) => ({ from, to, count });

export const EXAMPLES = {
  yield: { of: 'record', request: { capacity: 100, target: 30, curves: true } },
  fit: { of: 'scenario', request: { inflow: GAUGE } },
  bootstrap: { of: 'scenario', request: { inflow: GAUGE, resamples: 20 } },
  frontier: { of: 'scenario', request: {} },
  price: { of: 'scenario', request: { reliability: 0.99 } },
  sweep: { of: 'scenario', request: { vary: [{ key: 'totalDemand', ...range(100, 300, 2) }] } },
  stress: {
    of: 'scenario',
    request: {
      capacity: 250,
      inflow: range(-60, 0, 3),
      changes: range(0, 20, 2),
      years: 1000,
      projections: [{ name: '<b>Dry</b>', inflow: -30 }],
    },
  },
  tradeoff: { of: 'system', request: { reliabilities: range(0.7, 0.9, 2), years: 0 } },
  growth: { of: 'scenario', request: { demandGrowth: 2, years: 1, sediment: 1 } },
  timing: { of: 'system', request: { demandGrowth: 1, horizon: 4, years: 100 } },
  hedging: {
    of: 'system',
    request: { capacities: [{ name: 'North', value: 150 }], squared: true, supplies: [70], years: 500 },
  },
  paper: { of: null, request: {} },
};

let tickets = 0;

/** Runs and stores a study's example in project 1, on its first subject of that kind. */
export async function runExample({ call }, kind, more = {}) {
  const { of, request } = EXAMPLES[kind];
  const subject = of && { kind: of, id: (await call(`${of}s.list`, { projectId: 1 }))[0].id };
  return call('studies.run', { projectId: 1, ticket: `study-${++tickets}`, kind, subject, request, ...more });
}

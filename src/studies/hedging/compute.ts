/** Operating rules, tuned on one set of synthetic years, and scored on another and on the record. */
import { badInput } from '@/contract/errors';
import type { System } from '@/contract/system';
import { isRange, twelveOf } from '@/contract/system-parts';
import type { SystemDesign } from '@/contract/system-solution';
import { meanInterval } from '@/simulation/interval';
import type { SyntheticYears } from '@/simulation/system/synthetic';
import { blockCosts, examine } from '@/sizing/system/check';
import { yearEffort } from '@/sizing/system/effort';
import { PARTS } from '@/sizing/system/parts';
import type { InParts } from '../study';
import { restricted, settingOf } from './setting';
import { SEARCHES, type HedgingOptions, type hedgingStudy } from './study';
import { search, settle } from './tune';

/** By default one run through the years takes at most about this many microseconds. */
const RUN_EFFORT = 125_000;
const USUAL_YEARS = [20_000, 10_000, 5000, 2000] as const;

type Part = { readonly design: SystemDesign } | { readonly foresight: number | null };

function yearsOf(system: System, { years, seed }: HedgingOptions): SyntheticYears {
  const refusal = PARTS.refusal(system);
  if (refusal !== null)
    throw badInput(`Rules are tuned on synthetic years, so that the record can score them. ${refusal}`);
  return { seed, years: years ?? USUAL_YEARS.find((own) => own * yearEffort(system) <= RUN_EFFORT) ?? 1000 };
}

export const compute: InParts<typeof hedgingStudy, Part> = {
  async part({ system, request }, index, control) {
    const setting = settingOf(system, request);
    const years = yearsOf(system, request);
    if (index < SEARCHES) return { design: search(setting, years, index, control) };
    return { foresight: (await PARTS.leastCost(setting.system, control))?.shortageCost ?? null };
  },

  gather({ system, request }, parts, { signal }) {
    const setting = settingOf(system, request);
    const { demand, reservoir, supplies } = setting;
    const years = yearsOf(system, request);
    const designs = parts.flatMap((part) => ('design' in part ? [part.design] : []));
    const { design, loweredFor } = settle(setting, years, designs, request.keepTargets, { signal });
    // A trigger in a month with no demand does nothing, and so was not tuned.
    const volumes = twelveOf(demand.volume);
    const steps = supplies.map((supply, i) => ({
      supply,
      below: design[i].map((storage, month) => (volumes[month] ? storage : 0)),
    }));

    const [none, tuned] = [[], steps].map((own) =>
      examine(restricted(setting.system, setting, own), years, { signal }),
    );
    const hasOwn = demand.restrictions?.length && demand.restrictions.every(({ below }) => !isRange(below));
    const { users, reservoirs, effectiveYears } = tuned.synthetic!.outcome;
    const independent = Math.min(effectiveYears, none.synthetic!.outcome.effectiveYears);
    const [before, after] = [none, tuned].map(({ run, synthetic }) =>
      blockCosts(run, synthetic!.counts, independent),
    );
    const saved = meanInterval(
      before.costs.map((cost, b) => cost - after.costs[b]),
      before.years,
      Number.MAX_VALUE,
    );
    const held = users.find(({ name }) => name === demand.name)!.restrictions;
    return {
      years: years.years,
      steps: steps.map((step, i) => ({
        ...step,
        months: held[i].months.value,
        years: held[i].years.value,
        longestSpell: held[i].longestSpell,
      })),
      loweredFor,
      none: none.check,
      tuned: tuned.check,
      present: hasOwn ? examine(setting.system, years, { signal }).check : null,
      saving: { value: saved.value, error: saved.high - saved.value },
      foresight: parts.find((part) => 'foresight' in part)!.foresight,
      bands: [...reservoirs.find(({ name }) => name === reservoir.name)!.bands],
    };
  },
};

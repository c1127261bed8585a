/** Several stored systems, simulated alike. */
import type { System } from '@/contract/system';
import { inUnit } from '@/common/system-scale';
import type { SystemSimulation } from '@/contract/system-simulation';
import type { ScenarioSummary } from '@/contract/workspace';
import { call, runTask, useLiveWork, type LiveWork } from '@/renderer/client';
import { useSyntheticYears } from '../synthetic-years';
import { useTrials } from '../trial';

export interface Comparison {
  /** As they are stored, and as they were run, in the unit of the first. */
  readonly systems: readonly System[];
  readonly simulations: readonly SystemSimulation[];
  /** Those with faults are left out: their last valid version is not what their editor shows. */
  readonly unfinished: readonly string[];
  /** A sentence for each that has figures to be chosen. */
  readonly trials: readonly string[];
}

export function useComparison(chosen: () => readonly ScenarioSummary[]): LiveWork<Comparison> {
  const trials = useTrials();
  const synthetic = useSyntheticYears();
  return useLiveWork(
    () =>
      chosen().length > 1 ? { summaries: chosen(), options: { ...synthetic.options, series: true } } : null,
    async ({ summaries, options }, { signal, onProgress }) => {
      const all = await Promise.all(summaries.map(({ id }) => call('systems.get', { id })));
      const whole = all.filter(({ draft }) => draft === null);
      const simulations: SystemSimulation[] = [];
      for (const { id, system: own } of whole.length > 1 ? whole : []) {
        const system = inUnit(trials.runnable(id, own), whole[0].system.unit);
        simulations.push(await runTask('simulateSystem', { system, options }, { signal, onProgress }));
      }
      return {
        simulations,
        systems: whole.map(({ system }) => system),
        unfinished: all.filter((own) => !whole.includes(own)).map(({ name }) => name),
        trials: whole.flatMap(({ id, name, system }) => {
          const tried = trials.describe(id, system);
          return tried ? `"${name}" has figures to be chosen, and is run with ${tried}.` : [];
        }),
      };
    },
  );
}

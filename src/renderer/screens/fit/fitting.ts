/** The choice of records and distributions, which a scenario's fit and its bootstrap share. */
import { computed, reactive, ref, watch, type Ref } from 'vue';
import { useRoute } from 'vue-router';
import type { FitRequest } from '@/contract/fit';
import { originOf } from '@/contract/fit-origin';
import type { RecordSummary, StoredScenario } from '@/contract/workspace';
import { useQuery } from '@/renderer/client';
import { sessionRef } from '@/renderer/results/session';
import { fittedRecord, loadSources, noSource, type SourceChoice } from './sources';

const KINDS = ['inflow', 'demand'] as const;

export type FitForm = Record<(typeof KINDS)[number], SourceChoice> &
  Required<Omit<FitRequest, (typeof KINDS)[number]>>;

interface Fitting {
  form: FitForm;
  readonly records: readonly RecordSummary[] | null;
  readonly complete: boolean;
  request(): Promise<FitRequest>;
  load(request: FitRequest): void;
}

export function useFitting(stored: Readonly<Ref<StoredScenario>>): Fitting {
  const records = useQuery('records.list', () => ({ projectId: stored.value.projectId }));
  const asked = Number(useRoute().query.record) || null;
  const last = sessionRef<FitForm | null>(`fit ${stored.value.id}`, null);
  const form = ref<FitForm>(
    (!asked && last.value) || {
      inflow: { ...noSource(1), recordId: asked },
      demand: noSource(1),
      inflowDistribution: 'recommended',
      demandDistribution: 'recommended',
      allDemandPeriods: false,
    },
  );
  last.value = form.value;
  const chosen = computed(() =>
    KINDS.map((kind) => form.value[kind]).filter(({ recordId }) => recordId !== null),
  );

  /** Opens on the fit that the scenario has, unless another record was chosen. */
  function showPresentFit(known: readonly RecordSummary[]): void {
    for (const own of chosen.value) if (!known.some(({ id }) => id === own.recordId)) own.recordId = null;
    if (chosen.value.length) return;
    const { scenario } = stored.value;
    for (const kind of KINDS) {
      const origin = originOf(scenario, kind);
      const recordId = fittedRecord(origin, known);
      if (!origin || recordId === null) continue;
      const { scale, firstYear, lastYear, meaning } = origin;
      form.value[kind] = { recordId, scale, firstYear, lastYear, meaning };
      if (kind === 'inflow') form.value.inflowDistribution = scenario.inflow.distribution;
      else form.value.demandDistribution = scenario.demand?.distribution ?? 'recommended';
    }
  }
  watch(
    () => !!records.data,
    () => records.data && showPresentFit(records.data),
    { immediate: true },
  );

  function load(request: FitRequest): void {
    const { scenario } = stored.value;
    for (const kind of KINDS) {
      const { name, scale = 1, firstYear = null, lastYear = null } = request[kind] ?? {};
      const recordId = records.data?.find((own) => own.name === name)?.id ?? null;
      form.value[kind] = {
        recordId,
        scale,
        firstYear,
        lastYear,
        meaning: request.demand?.meaning ?? 'random',
      };
    }
    form.value.inflowDistribution = request.inflowDistribution ?? scenario.inflow.distribution;
    form.value.demandDistribution =
      request.demandDistribution ?? scenario.demand?.distribution ?? 'recommended';
    form.value.allDemandPeriods = request.allDemandPeriods;
  }

  return reactive({
    form,
    records: computed(() => records.data),
    complete: computed(
      () => !!records.data && chosen.value.length > 0 && chosen.value.every(({ scale }) => scale !== null),
    ),
    async request(): Promise<FitRequest> {
      const { inflow, demand, ...choices } = form.value;
      return { ...choices, ...(await loadSources(inflow, demand)) };
    },
    load,
  });
}

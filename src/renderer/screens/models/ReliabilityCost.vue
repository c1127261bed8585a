<script setup lang="ts">
/** What reliability costs: the frontier, the price of reliability, and the storage that every goal takes. */
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { formatNumber, formatProbability } from '@/contract/format';
import type { Scenario } from '@/contract/scenario';
import { unitLabel } from '@/contract/units';
import { frontierFigure } from '@/studies/frontier/charts';
import type { Entry } from '@/report/tables/comparison';
import { givenText } from '@/report/tables/words';
import { useLiveWork } from '@/renderer/client';
import { StatTile, WorkStatus } from '@/renderer/kit';
import { scenarioPath } from '@/renderer/navigation';
import OptionalChart from '@/renderer/results/OptionalChart.vue';
import { rememberedStudy, rememberedTask } from '@/renderer/results/session';
import { useScenario } from '@/renderer/stores/workspace';

const { scenario } = defineProps<{ scenario: Scenario; entries: readonly Entry[] }>();

const input = (): { scenario: Scenario } => ({ scenario });
const need = useLiveWork(input, (own, control) => rememberedTask('storageNeed', own, control));
const price = useLiveWork(input, (own, control) => rememberedStudy('price', own, control));
const frontier = useLiveWork(input, (own, control) => rememberedStudy('frontier', own, control));
const stored = useScenario();
const studyPath = (kind: string): string =>
  scenarioPath(stored.value.projectId, stored.value.id, `models/${kind}`);
const unit = computed(() => unitLabel(scenario.unit));
</script>

<template>
  <div class="columns">
    <OptionalChart
      v-if="frontier.data"
      :figure="(theme) => frontierFigure(scenario, frontier.data!, entries, theme)"
      :height="300"
    />
    <div class="figures" :class="frontier.data?.points.length ? 'stack' : 'tiles'">
      <StatTile
        v-if="need.data"
        label="Capacity for a plan that meets every goal"
        :value="need.data.capacity === null ? 'None is enough' : formatNumber(need.data.capacity)"
        :unit="need.data.capacity === null ? undefined : unit"
        help="The least capacity whose one-year plan keeps the supply target, every storage goal and every pool at once, whatever the site allows."
      >
        {{ need.data.message }}
      </StatTile>
      <WorkStatus resumable :work="need" label="Finding the storage that every goal takes" />
      <StatTile
        v-if="price.data"
        label="Price of reliability"
        :value="price.data.price === null ? 'None is enough' : formatNumber(price.data.price, 3)"
        :unit="price.data.price === null ? undefined : `per ${unit} of shortage`"
        help="The least price on the year's worst shortage at which the expectation model meets the supply target of its own accord (c* in the paper)."
      >
        {{ price.data.message }} <RouterLink :to="studyPath('price')">Store it as a study</RouterLink>
      </StatTile>
      <WorkStatus resumable :work="price" label="Finding the price of reliability" />
      <StatTile
        v-if="frontier.data"
        label="Highest supply reliability of a plan"
        :value="
          frontier.data.highestReliability === null
            ? 'No design'
            : formatProbability(frontier.data.highestReliability)
        "
      >
        {{
          frontier.data.points.length
            ? `The most that any design of up to ${givenText(scenario.capacity.max)} ${unit} reaches while it keeps the storage goals.`
            : frontier.data.message
        }}
        <RouterLink :to="studyPath('frontier')">Store the frontier as a study</RouterLink>
      </StatTile>
      <WorkStatus resumable :work="frontier" label="Tracing the frontier" />
    </div>
  </div>
</template>

<style scoped>
.figures > [role='group'] {
  flex: 1;
}
</style>

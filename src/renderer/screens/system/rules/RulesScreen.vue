<script setup lang="ts">
import { ChartSpline, Plus } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { highest, nodesOf } from '@/contract/system-parts';
import SessionActions from '@/renderer/editing/SessionActions.vue';
import SessionNotices from '@/renderer/editing/SessionNotices.vue';
import { useEditSession } from '@/renderer/editing/use-session';
import {
  AppButton,
  AppMenu,
  AppNotice,
  ChartPanel,
  EmptyState,
  PageLayout,
  PageSection,
  SelectField,
  WorkStatus,
} from '@/renderer/kit';
import { useSystem } from '@/renderer/stores/workspace';
import { shortText } from '@/report/charts/schematic/readings';
import { axisTop, ruleCurveFigure, ruleCurvesOf } from '@/report/charts/system/rule-curves';
import type { ChartTheme, Figure } from '@/report/charts/theme';
import { withRestriction, withZone } from '../changes/rules';
import { SYSTEM_RULES } from '../draft';
import { provideSystemEditor } from '../editor';
import RuleCard from '../panel/RuleCard.vue';
import { useRecordRun } from '../record-run';
import { useTrials } from '../trial';
import CurveHandles from './CurveHandles.vue';
import '../panel/panel.css';

/** Fixed, so that the handles can be laid over the plot. */
const MARGINS = { left: 72, right: 12, top: 52, bottom: 44 };
/** A longer legend does not fit above the plot, and scrolls. */
const MOST_KEYS = 8;

const route = useRoute();
const router = useRouter();
const trials = useTrials();
const session = useEditSession(useSystem(), SYSTEM_RULES);
const editor = provideSystemEditor(session);
const run = useRecordRun(session, false);

const reservoirs = computed(() =>
  nodesOf(editor.draft, 'reservoir').filter(({ capacity }) => highest(capacity) > 0),
);
const reservoir = computed(
  () => reservoirs.value.find(({ name }) => name === route.query.reservoir) ?? reservoirs.value.at(0),
);
const curves = computed(() => ruleCurvesOf(editor.draft, reservoir.value?.name ?? ''));
const picked = ref('');
const place = computed({
  get: () =>
    Math.max(
      0,
      curves.value.findIndex(({ path }) => path.join() === picked.value),
    ),
  set: (own) => (picked.value = curves.value[own].path.join()),
});
const record = computed(() => run.data?.simulation.record);
const tried = computed(() => trials.describe(session.stored.id, editor.draft));

function figure(theme: ChartTheme): Figure {
  const outcome = record.value?.reservoirs.find(({ name }) => name === reservoir.value!.name);
  const own = ruleCurveFigure(
    editor.draft,
    reservoir.value!,
    theme,
    outcome?.capacity ? outcome.bands : undefined,
  );
  if (theme.name === 'print') return own;
  const keys = {
    ...own.option.legend,
    type: own.table.columns.length > MOST_KEYS ? 'scroll' : 'plain',
    selectedMode: false,
  };
  return {
    ...own,
    option: {
      ...own.option,
      media: undefined,
      legend: keys,
      grid: { ...MARGINS, outerBoundsMode: 'none' },
    } as Figure['option'],
  };
}

const addZone = (): boolean =>
  editor.command('the new zone', (draft) =>
    withZone(
      draft,
      draft.nodes.findIndex(({ name }) => name === reservoir.value!.name),
    ),
  );
const demands = computed(() =>
  editor.draft.nodes.flatMap(({ name, kind }, n) => {
    const run = (): boolean =>
      editor.command('the new restriction', (draft) => withRestriction(draft, n, reservoir.value!.name));
    return kind === 'demand' ? [{ label: name, run }] : [];
  }),
);

// A rule that has just been added is the one to edit.
watch(curves, (now, before) => {
  const added = now.findIndex(({ path }) => !before.some((own) => own.path.join() === path.join()));
  if (added >= 0 && now.length === before.length + 1) place.value = added;
});
</script>

<template>
  <PageLayout
    title="Rule curves"
    lead="Drag a point, or move it with the arrow keys. With Shift, the whole curve moves."
  >
    <template #actions><SessionActions :session /></template>
    <SessionNotices :session />
    <AppNotice v-if="editor.remark" :tone="editor.remark.tone">{{ editor.remark.text }}</AppNotice>
    <ChartPanel v-if="reservoir" :figure :height="380">
      <template v-if="reservoirs.length > 1" #actions>
        <SelectField
          :model-value="reservoir.name"
          label="Reservoir"
          hide-label
          :options="reservoirs.map(({ name }) => ({ value: name, label: name }))"
          @update:model-value="router.replace({ query: { reservoir: $event } })"
        />
      </template>
      <template #overlay>
        <CurveHandles
          v-model="place"
          :curves
          :top="axisTop(reservoir)"
          :most="highest(reservoir.capacity)"
          :margins="MARGINS"
          @done="session.history.endTyping()"
        />
      </template>
    </ChartPanel>
    <EmptyState v-else title="Rule curves belong to a reservoir" :icon="ChartSpline">
      Add one to the schematic, and give it a capacity.
      <template #actions><AppButton variant="primary" to="edit">Go to the schematic</AppButton></template>
    </EmptyState>

    <template v-if="reservoir" #aside>
      <PageSection title="On the record" class="system-fields">
        <p v-if="editor.faults.length" class="muted">
          {{ editor.faults[0].owner }}: {{ editor.faults[0].text }} The record is run once nothing is left to
          mend.
        </p>
        <ul
          v-else-if="record"
          class="entries outcomes"
          :class="{ outdated: run.busy }"
          aria-label="Who goes short"
          tabindex="0"
        >
          <li v-for="user in record.users" :key="user.name" class="entry">
            <span class="truncate">{{ user.name }}</span>
            <span class="small num outcome" :class="user.shortage > 0 ? 'fault' : 'muted'">{{
              shortText(user, record.years)
            }}</span>
          </li>
        </ul>
        <WorkStatus v-else :work="run" label="Running the record" resumable />
        <p v-if="tried && record" class="small muted">With {{ tried }}.</p>
      </PageSection>
      <PageSection title="Rules" class="system-fields">
        <div class="row">
          <AppButton small :icon="Plus" @click="addZone">Zone</AppButton>
          <AppMenu :items="demands"
            ><AppButton small :icon="Plus" :disabled="!demands.length">Restriction</AppButton></AppMenu
          >
        </div>
        <template v-if="curves.length">
          <SelectField
            v-if="curves.length > 1"
            v-model="place"
            label="Rule"
            hide-label
            :options="curves.map(({ label }, value) => ({ value, label }))"
          />
          <RuleCard
            :key="curves[place].path.join()"
            :path="curves[place].path.slice(0, -1)"
            :title="curves[place].label"
          />
        </template>
        <p v-else class="small muted">
          A zone keeps water back for the first claims. A restriction cuts a demand early, so that the
          reservoir lasts.
        </p>
      </PageSection>
    </template>
  </PageLayout>
</template>

<style scoped>
.outcomes {
  max-height: 170px;
  overflow-y: auto;
}
</style>

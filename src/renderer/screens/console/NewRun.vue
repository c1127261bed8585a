<script setup lang="ts">
import { Play } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { steeringApi } from '@/contract/api/steering';
import type { InputOf } from '@/contract/endpoint';
import { DEFAULT_SEED } from '@/contract/solution';
import {
  isSimulated,
  PRESETS,
  SIMULATED_PRESETS,
  steeringScriptSchema,
  systemScriptSchema,
  type Preset,
} from '@/contract/steering';
import type { StoredScenario, StoredSystem } from '@/contract/workspace';
import { call, useLiveTask, useWork } from '@/renderer/client';
import { faultInWords } from '@/renderer/editing/pairing';
import {
  AppButton,
  AppNotice,
  NumberField,
  PageLayout,
  PageSection,
  SelectField,
  WorkStatus,
} from '@/renderer/kit';
import { alternativePath } from '@/renderer/navigation';
import type { AnyRun } from '@/renderer/results/runs';
import EarlierRuns from './EarlierRuns.vue';
import PresetChoice from './PresetChoice.vue';
import { presetInfo } from './presets';
import { modelHelp, modelLabel, problemsOf, suits } from './problem';
import { speed } from './session';
import { draftOf, draftFault, type SettingsDraft } from './settings-draft';
import SettingsFields from './SettingsFields.vue';
import { startFields, startOf, type StartField } from './start-draft';

const { stored, runs } = defineProps<{ stored: StoredScenario | StoredSystem; runs: readonly AnyRun[] }>();
const router = useRouter();
const kind = 'system' in stored ? 'system' : 'scenario';
/** With faults in a system's draft, its last valid version is not what the engineer sees on the schematic. */
const faulty = computed(() => kind === 'system' && stored.draft !== null);

const problems = computed(() => problemsOf(stored));
const models = computed(() => problems.value.map((own) => ({ value: own.model, label: modelLabel(own) })));
const model = ref((problems.value.find(suits) ?? problems.value[0]).model);
const problem = computed(() => problems.value.find((own) => own.model === model.value)!);
const simulated = computed(() => isSimulated(problem.value));
const unit = computed(() => ('system' in stored ? stored.system : stored.scenario).unit);

const preset = ref<Preset>('by-hand');
const offered = computed<readonly Preset[]>(() => (simulated.value ? SIMULATED_PRESETS : PRESETS));
watch(offered, (now) => (preset.value = now.includes(preset.value) ? preset.value : now[0]));
const presets = useLiveTask('steeringPresets', () => (faulty.value ? null : problem.value));
const refusal = computed(() => {
  if (faulty.value) return 'The system has faults. Mend them on the schematic first.';
  if (presets.error?.code !== 'bad-input') return null;
  const own = problem.value;
  return (
    ('scenario' in own && !simulated.value && faultInWords(own.scenario, own.model, 'sqg')) ||
    presets.error.message
  );
});
const chosen = computed(() => presets.data?.[preset.value]);

const seed = ref<number | null>(DEFAULT_SEED);
const start = ref<StartField[]>([]);
const settings = ref<SettingsDraft | null>(null);
watch(chosen, (script, before) => {
  if (script && seed.value === (before?.seed ?? DEFAULT_SEED)) seed.value = script.seed;
  start.value = script ? startFields(problem.value, script.start) : [];
  settings.value = script ? draftOf(script.settings) : null;
});

const script = computed(() => {
  if (!settings.value || draftFault(settings.value)) return undefined;
  const edited = {
    seed: seed.value,
    start: startOf(problem.value, start.value),
    settings: settings.value.values,
  };
  return (kind === 'system' ? systemScriptSchema : steeringScriptSchema).safeParse({
    ...chosen.value,
    ...edited,
  }).data;
});

function freshLabel(): string {
  const { label } = presetInfo(preset.value, simulated.value);
  const taken = new Set(runs.map((run) => run.label));
  let count = 1;
  while (taken.has(count > 1 ? `${label} (${count})` : label)) count++;
  return count > 1 ? `${label} (${count})` : label;
}

const begin = useWork(async (running: boolean) => {
  const input = { [`${kind}Id`]: stored.id, label: freshLabel(), model: model.value, script: script.value };
  const { runId } = await call('steering.create', input as InputOf<(typeof steeringApi)['steering.create']>);
  speed.value = presetInfo(preset.value, simulated.value).speed;
  if (running) await call('steering.command', { runId, command: { kind: 'run', speed: speed.value } });
  await router.push({ query: { run: runId } });
});
</script>

<template>
  <PageLayout
    title="Console"
    lead="Drive the stochastic quasigradient method by hand. Each step draws some years and nudges the design towards a lower expected cost; you choose how hard, and watch what it does."
  >
    <PageSection title="New run">
      <PresetChoice v-model="preset" :offered :simulated />
      <div class="fields">
        <SelectField
          v-model="model"
          class="model"
          label="Model"
          :help="modelHelp(problem)"
          :options="models"
        />
        <NumberField
          v-model="seed"
          label="Seed"
          help="Fixes the drawn years. The same seed and the same changes give the same numbers."
          integer
          :min="0"
          :max="0xffff_ffff"
        />
      </div>
      <AppNotice v-if="refusal" tone="warn" title="This model cannot be run yet">
        {{ refusal }}
        <template #actions>
          <AppButton small :to="alternativePath({ ...stored, kind })">Edit the {{ kind }}</AppButton>
        </template>
      </AppNotice>
      <WorkStatus v-else-if="presets.error || simulated" :work="presets" label="Finding a starting point" />
      <AppNotice v-if="begin.error" tone="bad">{{ begin.error.message }}</AppNotice>
      <div class="row">
        <AppButton
          variant="primary"
          :icon="Play"
          :disabled="!script"
          :busy="begin.busy"
          @click="begin.run(true)"
        >
          Start
        </AppButton>
        <AppButton :disabled="!script || begin.busy" @click="begin.run(false)">Open paused</AppButton>
        <span v-if="settings && !script" class="small muted">
          {{ draftFault(settings) ?? 'The seed or the starting point needs a number.' }}
        </span>
      </div>
      <details v-if="settings">
        <summary>Starting point and settings</summary>
        <div :key="`${preset} ${model}`" class="stack">
          <h3>Starting point</h3>
          <p class="small muted">
            {{
              kind === 'system'
                ? 'A rule curve starts level through the year.'
                : "It may break the scenario's limits: the first step brings it within them."
            }}
          </p>
          <div class="fields">
            <NumberField
              v-for="(field, j) in start"
              :key="j"
              v-model="field.value"
              :label="field.label"
              :min="field.min"
              :max="field.max"
              :unit
            />
          </div>
          <SettingsFields v-model="settings" :unit />
        </div>
      </details>
    </PageSection>
    <EarlierRuns v-if="runs.length" :runs />
  </PageLayout>
</template>

<style scoped>
.model {
  grid-column: span 2;
}
summary {
  width: fit-content;
  color: var(--accent);
  cursor: pointer;
}
details > .stack {
  margin-top: var(--space-3);
}
</style>

<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed } from 'vue';
import type { FieldPath } from '@/contract/errors';
import type { PenaltySpec } from '@/contract/scenario';
import { AppButton, SegmentedField, type Choice } from '../kit';
import DraftNumber from './DraftNumber.vue';
import { useForm } from './form';
import { reshaped, shapeOf, type Shape } from './penalties';

const MOST_STEPS = 50;
const SHAPES: (Choice<Shape> & { hint: string })[] = [
  { value: 'linear', label: 'Constant', hint: 'Every unit costs the same.' },
  { value: 'stepped', label: 'In steps', hint: 'The price rises at the volumes that you give.' },
  {
    value: 'eased',
    label: 'Eased in',
    hint: 'The price rises evenly from zero, so that small misses cost little.',
  },
];

const { path, penalty, usual, mayEase } = defineProps<{
  path: FieldPath;
  penalty: PenaltySpec;
  usual: number;
  mayEase: boolean;
}>();
const form = useForm();
const shapes = SHAPES.filter(({ value }) => mayEase || value !== 'eased');
const shape = computed({
  get: () => shapeOf(penalty),
  set: (chosen) => form.set(path, reshaped(penalty, chosen, usual)),
});
const steps = computed(() => (typeof penalty === 'object' && 'slopes' in penalty ? penalty : null));
const perUnit = computed(() => `per ${form.unit}`);
const orderFault = computed(
  () => form.errorAt([...path, 'breakpoints']) ?? form.errorAt([...path, 'slopes']),
);

function addStep({ breakpoints, slopes }: { breakpoints: number[]; slopes: number[] }): void {
  form.set(path, {
    breakpoints: [...breakpoints, 2 * (breakpoints.at(-1) ?? usual / 4)],
    slopes: [...slopes, slopes.at(-1)],
  });
}

function removeStep({ breakpoints, slopes }: { breakpoints: number[]; slopes: number[] }, i: number): void {
  form.set(path, { breakpoints: breakpoints.toSpliced(i, 1), slopes: slopes.toSpliced(i + 1, 1) });
}
</script>

<template>
  <div class="stack">
    <SegmentedField
      v-model="shape"
      label="Shape"
      :options="shapes"
      :hint="shapes.find(({ value }) => value === shape)?.hint"
    />
    <DraftNumber v-if="shape === 'linear'" :path label="Price" :unit="perUnit" />
    <div v-else-if="steps" class="steps">
      <DraftNumber class="first" :path="[...path, 'slopes', 0]" label="First price" :unit="perUnit" />
      <template v-for="(_, i) in steps.breakpoints" :key="i">
        <DraftNumber
          class="from"
          :path="[...path, 'breakpoints', i]"
          :label="`Step ${i + 1} from`"
          :unit="form.unit"
        />
        <DraftNumber :path="[...path, 'slopes', i + 1]" :label="`Step ${i + 1} price`" :unit="perUnit" />
        <AppButton
          class="remove"
          variant="quiet"
          :icon="X"
          :label="`Remove step ${i + 1}`"
          @click="removeStep(steps, i)"
        />
      </template>
      <p v-if="orderFault" class="wide small fault" role="alert">{{ orderFault }}</p>
      <div class="wide">
        <AppButton
          small
          :icon="Plus"
          :disabled="steps.breakpoints.length >= MOST_STEPS"
          @click="addStep(steps)"
          >Add a step</AppButton
        >
      </div>
    </div>
    <div v-else class="steps">
      <DraftNumber :path="[...path, 'slope']" label="Full price" :unit="perUnit" />
      <DraftNumber :path="[...path, 'quadraticUpTo']" label="Reached at" :unit="form.unit" />
    </div>
  </div>
</template>

<style scoped>
.steps {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr) auto;
  align-items: start;
  gap: var(--space-2);
}
.first {
  grid-column: 2;
}
.from {
  grid-column: 1;
}
.remove {
  margin-top: 21px;
}
.fault {
  color: var(--bad);
}
</style>

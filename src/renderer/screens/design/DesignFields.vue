<script setup lang="ts">
/** The capacity and then the releases; null where a field is empty or wrong. */
import { LIMITS } from '@/contract/limits';
import type { Scenario } from '@/contract/scenario';
import { levelText } from '@/report/tables/levels';
import { givenText } from '@/report/tables/words';
import { NumberField, readNumber } from '@/renderer/kit';
import { useToasts } from '@/renderer/stores/toasts';

/** Only a `planned` design has releases. */
const { scenario } = defineProps<{ scenario: Scenario; planned: boolean }>();
const values = defineModel<readonly (number | null)[]>({ required: true });

const toasts = useToasts();

function limitsOf(index: number): string {
  const limits = index ? scenario.periods[index - 1].release : scenario.capacity;
  const level = !index && levelText(scenario, values.value[0] ?? undefined);
  return limits
    ? `${givenText(limits.min)} to ${givenText(limits.max)}${level ? `; ${level}` : ''}`
    : 'no limits';
}

/** A row or column from a spreadsheet fills the fields from here on. */
function paste(event: ClipboardEvent, start: number): void {
  const cells = (event.clipboardData?.getData('text') ?? '').trim().split(/\r?\n|[\t;]/);
  if (cells.length < 2) return;
  event.preventDefault();
  const numbers = cells.map(readNumber);
  const room = values.value.length - start;
  if (numbers.includes(null)) {
    toasts.fail(`"${cells[numbers.indexOf(null)].trim()}" cannot be read as a number.`, 'Nothing was pasted');
  } else if (numbers.length > room) {
    toasts.fail(
      `There are ${numbers.length} values, and room for ${room} from this field on.`,
      'Nothing was pasted',
    );
  } else {
    values.value = values.value.toSpliced(start, numbers.length, ...numbers);
  }
}
</script>

<template>
  <div class="fields design">
    <NumberField
      v-for="(value, i) in planned ? values : values.slice(0, 1)"
      :key="i"
      :model-value="value"
      :label="i ? `Release in ${scenario.periods[i - 1].name}` : 'Capacity'"
      :unit="scenario.unit"
      :hint="limitsOf(i)"
      :min="0"
      :max="LIMITS.magnitude"
      @update:model-value="values = values.with(i, $event ?? null)"
      @paste="paste($event, i)"
    />
  </div>
</template>

<style scoped>
.design {
  max-height: 300px;
  margin: -3px;
  padding: 3px;
  overflow-y: auto;
}
</style>

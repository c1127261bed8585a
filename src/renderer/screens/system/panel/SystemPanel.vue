<script setup lang="ts">
/** What the panel shows while nothing is selected: what is to mend, who goes short, and the system's own fields. */
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { inUnit } from '@/common/system-scale';
import { MONTH_NAMES, monthNumber } from '@/contract/months';
import { choicesOf } from '@/contract/system-choices';
import { recordsInUse } from '@/contract/system-parts';
import { unitLabel, VOLUME_UNITS, type VolumeUnit } from '@/contract/units';
import type { Id } from '@/contract/workspace';
import { tidied } from '@/renderer/editing/draft';
import DraftNumber from '@/renderer/editing/DraftNumber.vue';
import { AppButton, AppNotice, SelectField, TextField } from '@/renderer/kit';
import { shortText } from '@/report/charts/schematic/readings';
import type { Part } from '../changes/network';
import { withoutRecord } from '../changes/records';
import { useSystemEditor } from '../editor';
import { usePlayback } from '../playback';
import { monthsText, spanText } from '../record-words';
import TrialFields from '../TrialFields.vue';
import PanelGroup from './PanelGroup.vue';

const UNITS = VOLUME_UNITS.map((value) => ({ value, label: unitLabel(value) }));
const STARTS = MONTH_NAMES.map((label, month) => ({ value: month + 1, label }));

defineProps<{ id: Id }>();
const emit = defineEmits<{ reveal: [] }>();
const editor = useSystemEditor();
const playback = usePlayback();
const simulation = computed(() => playback.run.data?.simulation);
const used = computed(() => recordsInUse(editor.draft));
const users = computed(() =>
  (simulation.value?.record.users ?? []).map((user) => {
    const index = editor.draft.nodes.findIndex(({ name }) => name === user.name);
    const { text = shortText(user, simulation.value!.record.years), failing = false } =
      playback.readings?.nodes[index] ?? {};
    return { name: user.name, text, failing, part: { list: 'nodes', index } as const };
  }),
);

function open(part: Part | null): void {
  if (part) editor.selected = part;
  emit('reveal');
}

function convert(unit: VolumeUnit): void {
  editor.command(
    'the change of unit',
    (draft) => tidied(inUnit(draft, unit)),
    `Every volume was converted to ${unitLabel(unit)}.`,
  );
}
</script>

<template>
  <template v-if="editor.faults.length">
    <h2>{{ editor.faults.length }} to mend</h2>
    <ul class="entries" aria-label="To mend">
      <li v-for="{ path, part, owner, text } in editor.faults" :key="path.join()">
        <button type="button" class="entry wrapped" @click="open(part)">
          <strong v-if="owner">{{ owner }}</strong><span class="fault">{{ text }}</span>
        </button>
      </li>
    </ul>
  </template>
  <template v-else>
    <div>
      <h2>{{ playback.month ?? 'On the record' }}</h2>
      <p v-if="simulation && !playback.month" class="small muted">
        {{ monthsText(monthNumber(simulation.record.first), simulation.record.months) }}
      </p>
    </div>
    <TrialFields v-if="choicesOf(editor.draft).length" :id :system="editor.draft" />
    <ul
      v-if="users.length"
      class="entries"
      :class="{ outdated: playback.run.busy }"
      aria-label="Who goes short"
    >
      <li v-for="{ name, text, failing, part } in users" :key="name">
        <button type="button" class="entry" @click="open(part)">
          <span class="truncate">{{ name }}</span>
          <span class="small num outcome" :class="failing ? 'fault' : 'muted'">{{ text }}</span>
        </button>
      </li>
    </ul>
    <p v-else-if="simulation" class="muted">
      Nobody asks for water yet. Select a reservoir, and add a demand.
    </p>
    <AppNotice v-for="warning in simulation?.warnings" :key="warning" tone="warn">{{ warning }}</AppNotice>
  </template>

  <PanelGroup title="Notes" :open="!!editor.draft.notes">
    <TextField
      :model-value="editor.draft.notes ?? ''"
      label="Notes"
      hide-label
      :rows="8"
      :error="editor.errorAt(['notes'])"
      @update:model-value="editor.type(['notes'], $event || undefined)"
    />
  </PanelGroup>
  <PanelGroup title="Records" :count="Object.keys(editor.draft.records).length">
    <p class="small muted">
      Select an inflow to attach one of the project's records. The system keeps its own copy.
    </p>
    <ul class="entries">
      <li v-for="(record, name) in editor.draft.records" :key="name">
        <span class="entry wrapped"
          ><span class="truncate">{{ name }}</span
          ><span class="small muted"
            >{{ spanText(record) }}{{ used.includes(name) ? '' : ', not in use' }}</span
          ></span
        >
        <AppButton
          v-if="!used.includes(name)"
          variant="quiet"
          small
          :icon="X"
          :label="`Remove ${name}`"
          @click="editor.command(`the removal of ${name}`, (draft) => withoutRecord(draft, name))"
        />
      </li>
    </ul>
  </PanelGroup>
  <PanelGroup title="Unit and years" :faulty="!!editor.errorAt(['hurst'])">
    <div class="pair">
      <SelectField
        :model-value="editor.draft.unit"
        label="Unit of volume"
        help="Every volume is converted, the records too."
        :options="UNITS"
        @update:model-value="convert"
      />
      <SelectField
        :model-value="editor.draft.yearStart ?? 1"
        label="Years start in"
        help="Annual reliability counts such years. Start them after the dry season, so that a drought falls in one."
        :options="STARTS"
        @update:model-value="editor.set(['yearStart'], $event)"
      />
      <DraftNumber :path="['hurst']" optional />
    </div>
  </PanelGroup>
</template>

<style scoped>
.wrapped {
  flex-direction: column;
  overflow-wrap: anywhere;
}
.wrapped .truncate {
  max-width: 100%;
}
</style>

<script setup lang="ts">
/** Above every screen of a project: what it is about, the stages of the work, and the screens of this stage. */
import { ArrowRight, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { capitalised } from '@/contract/format';
import type { Project } from '@/contract/workspace';
import { AppButton, AppMenu } from '../kit';
import { useAlternativeActions } from '../manage/alternative-actions';
import { projectPath } from '../navigation';
import { useWorkspace } from '../stores/workspace';
import { usePath } from './path';

defineProps<{ project: Project }>();

const workspace = useWorkspace();
const actions = useAlternativeActions();
const path = usePath();
const open = computed(() => (workspace.alternativeId ? workspace.alternative : null));
/** More links than fit the narrowest window with their names. */
const MOST_NAMED = 8;
const crowded = computed(() => path.tabs.length + path.pinned.length > MOST_NAMED);
</script>

<template>
  <header class="bar">
    <div class="line upper">
      <div class="trail">
        <template v-if="open">
          <RouterLink class="truncate muted" :to="projectPath(project.id)">{{ project.name }}</RouterLink>
          <ChevronRight class="muted" />
          <strong class="truncate">{{ open.name }}</strong>
          <AppMenu :items="actions.menuFor(open)" :label="`${capitalised(open.kind)} actions`" />
        </template>
        <strong v-else class="truncate">{{ project.name }}</strong>
      </div>
      <nav class="stages" aria-label="Stages">
        <template v-for="({ label, to, current }, i) in path.stages" :key="label">
          <ChevronRight v-if="i" class="between" />
          <RouterLink v-if="to" v-slot="{ href, navigate }" :to custom>
            <a class="stage" :href :aria-current="current ? 'step' : undefined" @click="navigate">{{
              label
            }}</a>
          </RouterLink>
          <span v-else class="stage closed" title="This stage needs a scenario or a system">{{ label }}</span>
        </template>
      </nav>
    </div>
    <nav class="line" :class="{ crowded }" aria-label="Screens">
      <div class="tab-list">
        <RouterLink v-for="tab in path.tabs" :key="tab.to" v-slot="{ href, navigate }" :to="tab.to" custom>
          <a class="tab" :href :aria-current="tab.current ? 'page' : undefined" @click="navigate">
            <component :is="tab.icon" />
            {{ tab.label }}
          </a>
        </RouterLink>
      </div>
      <div class="onward push">
        <AppButton
          v-for="{ to, icon, label } in path.pinned"
          :key="to"
          variant="quiet"
          small
          :to
          :icon
          :title="`${label}: ${workspace.alternative?.name}`"
          ><span class="pinned">{{ label }}</span></AppButton
        >
        <AppButton v-if="path.next" class="next" small :to="path.next.to"
          >Next: {{ path.next.label }} <ArrowRight
        /></AppButton>
      </div>
    </nav>
  </header>
</template>

<style scoped>
.bar {
  padding: 0 20px 0 10px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.line,
.trail,
.stages,
.onward {
  display: flex;
  align-items: center;
}
.line {
  gap: var(--space-3);
  height: 38px;
}
.upper {
  padding: 6px 0 0 10px;
}
.trail {
  flex: 1;
  gap: 6px;
  min-width: 0;
}
.trail a {
  max-width: 35%;
  text-decoration: none;
}
.trail a:hover {
  color: var(--accent);
}
.stage {
  padding: 3px 11px;
  border-radius: 14px;
  color: var(--text);
  font-weight: 550;
  text-decoration: none;
}
a.stage:hover {
  background: var(--hover);
}
a.stage[aria-current] {
  background: var(--accent);
  color: var(--on-accent);
}
.closed {
  color: var(--text-muted);
  font-weight: 400;
}
.between {
  color: var(--border-strong);
}
.tab-list {
  align-self: flex-end;
}
.onward {
  gap: var(--space-1);
}
.onward .next {
  color: var(--accent);
}
@media (width < 1500px) {
  .crowded .tab > .lucide {
    display: none;
  }
  .crowded .pinned {
    position: absolute;
    overflow: hidden;
    width: 1px;
    clip-path: inset(50%);
  }
}
</style>

import { createRouter, createWebHashHistory } from 'vue-router';
import ResumeScreen from './frame/ResumeScreen.vue';
import UnknownScreen from './frame/UnknownScreen.vue';
import { projectPath, scenarioPath, screens, systemPath, type Screen } from './navigation';

declare module 'vue-router' {
  interface RouteMeta {
    screen?: Screen;
  }
}

function fullPath({ level, path }: Screen): string {
  if (level === 'app') return `/${path}`;
  if (level === 'project') return projectPath(':projectId(\\d+)', path);
  if (level === 'system') return systemPath(':projectId(\\d+)', ':systemId(\\d+)', path);
  return scenarioPath(':projectId(\\d+)', ':scenarioId(\\d+)', path);
}

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    { path: '/', component: ResumeScreen },
    ...screens.map((screen) => ({ path: fullPath(screen), component: screen.component, meta: { screen } })),
    { path: '/:unknown(.*)*', component: UnknownScreen },
  ],
});

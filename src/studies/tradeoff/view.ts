import type { View } from '../study';
import { costView } from './cost-view';
import { energyView } from './energy-view';
import type { tradeoffStudy } from './study';

export const view: View<typeof tradeoffStudy> = (frontier, { system, request }) =>
  frontier.between === 'cost' ? costView(system, frontier) : energyView(system, frontier, request);

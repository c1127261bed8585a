import type { InParts } from '../study';
import { costFrontier, costPoint } from './cost';
import { energyPoint, energyTerms } from './energy';
import type { CostPoint, EnergyPoint, tradeoffStudy } from './study';

export const compute: InParts<typeof tradeoffStudy, CostPoint | EnergyPoint> = {
  part: ({ system, request }, index, control) =>
    (request.between === 'cost' ? costPoint : energyPoint)(system, request, index, control),
  gather: ({ system, request }, points) =>
    request.between === 'cost'
      ? costFrontier(system, request, points as CostPoint[])
      : { ...energyTerms(system, request), points: points as EnergyPoint[] },
};

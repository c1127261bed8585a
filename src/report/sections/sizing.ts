/** What a reader needs beside a capacity: the other figures for it, and how it fares through the record. */
import { askedScenario } from '@/contract/report';
import { recordStorage } from '@/sizing/on-record';
import { recordStorageFigure } from '../charts/record-storage';
import { PRINT } from '../charts/theme';
import { figureBlock, tableBlock, type Block } from '../document/content';
import { advisedCapacity, sizingTable } from '../tables/sizing';
import { figureOf, tableOf, type Subject } from './subjects';

/** For the run that stands for each alternative. */
export function sizingBlocks(subjects: readonly Subject[]): Block[] {
  return subjects.flatMap(({ shortName, runs: [run] }) => {
    const scenario = askedScenario(run);
    const { solution } = run;
    const table = sizingTable(scenario, solution);
    const capacities = solution.design ? new Set([advisedCapacity(solution)!, solution.design.capacity]) : [];
    const storages = [...capacities].flatMap((capacity) => recordStorage(scenario, capacity) ?? []);
    const figure = storages.length ? recordStorageFigure(storages, PRINT) : null;
    return subjects.length > 1
      ? [...tableOf(shortName, table), ...figureOf(shortName, figure)]
      : [...(table ? [tableBlock(table)] : []), ...(figure ? [figureBlock(figure)] : [])];
  });
}

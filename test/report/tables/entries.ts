import { solve } from '@/sizing/solve';
import { example } from '../../support/scenarios';

export async function solved(scenario, options = {}, name = undefined) {
  const own = typeof scenario === 'string' ? example(scenario) : scenario;
  return {
    name: name ?? own.name,
    scenario: own,
    solution: await solve(own, { model: 'mixed', ...options }),
  };
}

/** The cells of the first row with this name, without the name. */
export function cellsOf(table, label) {
  return table.rows.find((row) => row.cells?.[0].text === label).cells.slice(1);
}

export const textsOf = (table, label) => cellsOf(table, label).map((cell) => cell.text);

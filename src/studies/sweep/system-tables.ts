/** A system's sweep: what is read off each case, and the verdict on it. */
import { sum } from '@/common/arithmetic';
import { formatNumber } from '@/contract/format';
import { recordVerdictOf, verdictOf } from '@/contract/simulation';
import type { System } from '@/contract/system';
import { SYSTEM_MODEL_LABELS, type SystemModel } from '@/contract/system-solution';
import { unitLabel } from '@/contract/units';
import { costText, fewNames } from '@/report/tables/system-solution-words';
import { EMPTY_CELL, largest, numberCell, probabilityCell, textCell, type Cell } from '@/report/tables/table';
import { reliabilityCell } from '../stress/tables';
import { targetsCell } from '../system-request';
import { sizedCell } from '../words';
import type { Sweep, SweepCase, SweptSystem } from './study';
import { caseTable, outcomeCell, type SweepMeasure, type SweepReading } from './tables';

/** What a table has room for beside the capacities. The chart can draw every one. */
const MOST_COLUMNS = 6;

type OfSystem = SweepMeasure<SweptSystem>;
type User = SweptSystem['users'][number];

const shortageOf = ({ users }: SweptSystem): number => sum(users.map(({ shortage }) => shortage));

function choiceMeasures(all: readonly SweptSystem[], model: SystemModel | null, unit: string): OfSystem[] {
  const capacities = all.at(0)?.chosen?.capacities ?? [];
  const together: OfSystem = {
    label: 'Cost with shortage',
    cell: ({ chosen }) => ({
      text: costText(chosen!.objective, chosen!.objectiveError),
      value: chosen!.objective,
    }),
  };
  const cost: OfSystem = { label: 'Cost of capacity', cell: ({ chosen }) => numberCell(chosen!.cost, 3) };
  return [
    ...(model === 'mixed' ? [together] : []),
    ...(capacities.length ? [cost] : []),
    ...capacities.map(({ name }, c): OfSystem => ({
      label: `Capacity of ${name}`,
      unit,
      cell({ chosen }) {
        const { capacity } = chosen!.capacities[c];
        return capacity ? sizedCell(capacity) : { text: 'Not built', value: 0 };
      },
    })),
  ];
}

/** The share of its allowed failures that a user has left. One without a target has more than any with one. */
function spareOf({ reliability: { value }, target }: User): number {
  return target === null ? 1 + value : 1 - (1 - value) / Math.max(1e-6, 1 - target);
}

/** Those with least to spare come first. */
function userMeasures(all: readonly SweptSystem[]): OfSystem[] {
  const spare = (u: number): number => Math.min(...all.map(({ users }) => spareOf(users[u])));
  return (all.at(0)?.users ?? [])
    .map(({ name }, u) => ({ name, u }))
    .sort((a, b) => spare(a.u) - spare(b.u))
    .map(({ name, u }) => ({
      label: `Reliability of ${name}`,
      cell({ users, years }) {
        const { reliability, target } = users[u];
        return years ? reliabilityCell(reliability, target ?? 0) : probabilityCell(reliability.value, 0.004);
      },
    }));
}

/** The simulated model sizes to the very target, so there a design that is at its target has met it. */
function verdictCell(own: SweepCase, model: SystemModel | null): Cell {
  if (own.unserved) return { ...textCell('Infeasible'), mark: 'warning' };
  if (!own.system) return outcomeCell(own);
  const { users, years } = own.system;
  const aimed = users.filter(({ target }) => target !== null);
  const names = (test: (user: User) => boolean): string[] => aimed.filter(test).map(({ name }) => name);
  const [missed, unclear] = ['missed', 'unclear'].map((verdict) =>
    names(({ reliability, target }) => years > 0 && verdictOf(reliability, target!) === verdict),
  );
  const onRecord = names(({ onRecord: share, target }) => recordVerdictOf(share, target!) === 'missed');
  if (missed.length) return targetsCell(aimed.length, missed);
  if (onRecord.length) return targetsCell(aimed.length, onRecord, ', on the record');
  if (unclear.length && model !== 'simulated')
    return { ...textCell('At the target'), mark: 'warning', detail: fewNames(unclear) };
  return aimed.length ? targetsCell(aimed.length, []) : textCell('No targets');
}

export function systemReading(system: System, sweep: Sweep): SweepReading {
  const model = sweep.model as SystemModel | null;
  const unit = unitLabel(system.unit);
  const all = sweep.cases.flatMap((own) => own.system ?? []);
  const [choices, users] = [choiceMeasures(all, model, unit), userMeasures(all)];
  const worst = largest(all.map(shortageOf));
  const totals: OfSystem[] = [
    { label: 'Shortage', unit: `${unit}/year`, cell: (own) => numberCell(shortageOf(own), 3, worst) },
    ...(all.some(({ energy }) => energy !== null)
      ? [{ label: 'Energy', unit: 'GWh/year', cell: ({ energy }: SweptSystem) => numberCell(energy, 3) }]
      : []),
  ];
  const ofCases = (measures: readonly OfSystem[]): SweepMeasure[] =>
    measures.map((measure) => ({
      ...measure,
      cell: (own) => (own.system ? measure.cell(own.system) : EMPTY_CELL),
    }));
  const listed = users.slice(0, Math.max(1, MOST_COLUMNS - choices.length - totals.length));
  const verdict = (own: SweepCase): Cell => verdictCell(own, model);
  const years = all.at(0)?.years;
  const measures = [...choices, ...users, ...totals];
  // That a cost stays as it is answers the question; that one user's reliability does may hide another's fall.
  const moves = ({ cell }: OfSystem): boolean => new Set(all.map((own) => cell(own).text)).size > 1;
  const chief = choices.at(0) ?? measures.find(moves) ?? measures[0];
  return {
    measures: ofCases([...new Set([chief, ...measures])]),
    verdict,
    soundness: 'meets every target, on the record too',
    table: {
      title: `Sweep of ${system.name}`,
      ...caseTable(sweep, ofCases([...choices, ...listed, ...totals]), verdict),
      notes: [
        ...(model
          ? [
              `Model: ${SYSTEM_MODEL_LABELS[model]}. Each case has the design that it advises. The cost is of every capacity that the system leaves to be chosen, a varied one too.`,
            ]
          : []),
        ...(all.length
          ? [
              `Reliability is the share of years with no shortage, ${years ? `in the same ${formatNumber(years, 1)} synthetic years for every case` : 'on the record'}.`,
            ]
          : []),
        ...(listed.length < users.length
          ? [`Of the ${users.length} users, those with least to spare are listed. The verdict is on all.`]
          : []),
      ],
    },
  };
}

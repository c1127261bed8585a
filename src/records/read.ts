/** The reader of flow records. It finds the table in a file, and ends in volumes, a question or a refusal. */
import { badInput, HeadpondError } from '@/contract/errors';
import type { Outcome, Question, Reading } from '@/contract/reading';
import { flagOf, type FlowRecord, type ReadOptions } from '@/contract/record';
import { alignSpacedRows, checkSplitNumbers, checkUnheadedFlags } from './table/alignment';
import { chooseColumn, ownDates, type ChosenColumn } from './choosing/choose-column';
import { chooseSeries } from './choosing/choose-series';
import { chooseUnit, isAmerican } from './choosing/choose-unit';
import { listEntries } from './volumes/entries';
import { gatherEvidence } from './choosing/evidence';
import { judgeJump } from './judging/jump';
import { doubtsSmoothness, judgeStock } from './judging/stock';
import { judgeStrayDates } from './judging/stray-dates';
import { judgeUsgsDownload } from './judging/usgs';
import { BY_HAND, whyNoTable } from './table/no-table';
import { Doubt, Inquiry, listSome, shorten } from './inquiry';
import { monthlyVolumes, type Volumes } from './volumes/monthly-volumes';
import { openFile, type Opened } from './file/open';
import { previewOf } from './preview';
import { checkQuantity, checkRows, warnOfExtremes, warnOfSpotDates } from './volumes/suspicions';
import { findTable, type Table } from './table/table';
import { findStep, valuesByStep } from './volumes/time-step';
import { describeConversion } from './cells/units';
import { readValues } from './volumes/values';

/** How far the reading got, for the preview of a file that ends in a question. */
export interface Reached {
  opened?: Opened;
  table?: Table;
  valueColumns: readonly number[];
}

function warnOfGaps({ months, filled }: Volumes, inquiry: Inquiry): void {
  const first = months.findIndex(({ volume }) => volume !== null);
  const last = months.findLastIndex(({ volume }) => volume !== null);
  const open = months.slice(first, last).filter(({ volume }) => volume === null);
  if (first < 0) inquiry.warn('No month is complete, so none has a volume.');
  else if (open.length)
    inquiry.warn(`Months with a gap, which have no volume: ${listSome(open.map(({ month }) => month))}.`);
  if (filled.length) inquiry.warn(`Months whose gaps were filled with estimates: ${listSome(filled)}.`);
}

/** The table cut down to one series, and the column of its values unless they are spread over many. */
function narrow(
  found: Table,
  inquiry: Inquiry,
  reached: Reached,
): { table: Table; series?: string; column?: ChosenColumn } {
  const { name, title, rows } = chooseSeries(found, inquiry);
  const table = (reached.table = alignSpacedRows(
    { ...found, rows, notes: title ? [title] : found.notes },
    inquiry,
  ));
  const column = table.layout.spread ? undefined : chooseColumn(table, inquiry);
  if (!column && inquiry.options.valueColumns?.length === 1)
    throw badInput(
      'The table has a column for each month, day or hour. To read one of them alone, choose the columns of the dates too.',
    );
  if (!column && inquiry.options.column)
    inquiry.warn(
      'The table has a column for each month, day or hour, so the choice of a column had no effect.',
    );
  const dates = column && ownDates(table, column.index);
  const redated = dates === undefined ? null : findTable(found.grid, inquiry.options, dates);
  if (redated)
    return {
      table: (reached.table = alignSpacedRows(
        { ...redated, rows: chooseSeries(redated, inquiry).rows },
        inquiry,
      )),
      series: name,
      column,
    };
  return { table, series: name, column };
}

export function readTable(found: Table, file: string, inquiry: Inquiry, reached: Reached): FlowRecord {
  const { table, series, column } = narrow(found, inquiry, reached);
  reached.valueColumns = column
    ? [column.index]
    : table.layout.spread!.columns.map((spread) => spread.column);
  judgeUsgsDownload(table, reached.opened?.hasNextPage, inquiry);
  checkRows(table, inquiry);
  checkUnheadedFlags(table);
  checkSplitNumbers(table, reached.valueColumns);
  const evidence = gatherEvidence(table, column?.index);
  checkQuantity(evidence, inquiry);
  warnOfExtremes(evidence, inquiry);

  const american = isAmerican(evidence, inquiry);
  const entries = judgeStrayDates(listEntries(table, reached.valueColumns[0], american, inquiry), inquiry);
  const values = readValues(table, entries, american, inquiry);
  const step = findStep(entries, inquiry.options.step);
  if (step === 'monthly') warnOfSpotDates(entries, inquiry);
  const unit = chooseUnit(evidence, step === 'monthly', inquiry);
  const stepped = judgeJump(valuesByStep(entries, values, step, unit.unit.per !== null, inquiry), inquiry);
  if (!unit.unit.per && !unit.unit.perArea) judgeStock(stepped, evidence, inquiry);
  const volumes = monthlyVolumes(stepped, unit, inquiry.options.fill ?? 'none');
  warnOfGaps(volumes, inquiry);
  return {
    months: volumes.months,
    source: {
      file: shorten(file, 255),
      sheet: reached.opened?.sheet?.slice(0, 255),
      column: column?.name,
      series,
      unit: unit.unit.name,
      unitFrom: unit.from,
      conversion: describeConversion(unit.unit, step, unit.area),
      step,
      values: volumes.values,
      gaps: volumes.gaps,
      options: inquiry.options,
    },
    filled: volumes.filled,
    warnings: inquiry.warnings,
  };
}

export async function openTable(bytes: Uint8Array, inquiry: Inquiry, reached: Reached): Promise<Table> {
  const opened = (reached.opened = await openFile(bytes, inquiry));
  const table = findTable(opened.grid, inquiry.options);
  if (!table) throw whyNoTable(opened, inquiry.options);
  return (reached.table = table);
}

/** Never throws for a fault of the file: what stops the reading is part of the result. */
export async function outcomeOf(read: () => FlowRecord | Promise<FlowRecord>): Promise<Outcome> {
  try {
    return { record: await read(), question: null, refusal: null };
  } catch (error) {
    if (!(error instanceof HeadpondError)) throw error;
    const question = error instanceof Doubt ? error.question : null;
    return { record: null, question, refusal: question ? null : error.message };
  }
}

export async function inspectRecord(bytes: Uint8Array, file: string, options: ReadOptions): Promise<Reading> {
  const inquiry = new Inquiry(options);
  const reached: Reached = { valueColumns: [] };
  const outcome = await outcomeOf(async () =>
    readTable(await openTable(bytes, inquiry, reached), file, inquiry, reached),
  );
  const { opened, table = null, valueColumns } = reached;
  return {
    ...outcome,
    settings: [...inquiry.settings.values()],
    format: [opened?.grid.description, table?.layout.description].filter((part) => part !== undefined),
    preview: opened ? previewOf(opened.grid, table, valueColumns) : null,
  };
}

/** Options whose values do not explain themselves. */
const EXPLAINED: readonly string[] = ['jump', 'monthNumbers'];

function askForFlag({ option, message, choices }: Question, prefix: string): string {
  const flag = flagOf(option, prefix);
  if (option === 'asFlow') return `${message} If the file is wrong about that, add ${flag}.`;
  if (option === 'partial') return `${message} To read it as it is, add ${flag}.`;
  const values = choices.map(({ value, label }) =>
    (/^\d+$/.test(value) || EXPLAINED.includes(option)) && label !== value
      ? `${value} (${label})`
      : /^[\w./-]+$/.test(value)
        ? value
        : `"${value}"`,
  );
  return `${message} Give ${flag}${values.length ? ` with one of: ${listSome(values, 40)}` : ''}.`;
}

/** Why there is no record, with the flags that would settle it. */
export function faultText({ question, refusal }: Outcome, prefix = ''): string {
  if (question) return askForFlag(question, prefix);
  const flags = (['dateColumns', 'valueColumns', 'rows', 'widths', 'start'] as const).map((option) =>
    flagOf(option, prefix),
  );
  return refusal!.replace(BY_HAND, `${BY_HAND.slice(0, -1)}, with ${flags.join(', ')}.`);
}

/** The record, or a `bad-input` error that names the cause and the flag that settles it. */
export async function readRecord(
  bytes: Uint8Array,
  file: string,
  options: ReadOptions,
  flagPrefix = '',
): Promise<FlowRecord> {
  const reading = await inspectRecord(bytes, file, options);
  if (reading.record) return reading.record;
  // To give a file as the demand is to say what it holds.
  if (flagPrefix === 'demand' && reading.question && doubtsSmoothness(reading.question))
    return readRecord(bytes, file, { ...options, asFlow: true }, flagPrefix);
  throw badInput(`${file}: ${faultText(reading, flagPrefix)}`);
}

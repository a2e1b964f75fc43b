import { didYouMean, quote, type CodedColumn } from '@imkit/engine';
import { SAMPLE_ROWS } from '../grid/find-header';
import { readGrid } from '../grid/read-grid';
import { takeHeader } from '../grid/take-header';
import type { Job } from '../job';
import { countRows, readSheet } from './read-sheet';
import { openWorkbook, type Sheet, type Workbook } from './workbook';

/** Reads one sheet of a workbook. */
export async function readXlsx(bytes: Uint8Array, job: Job): Promise<CodedColumn[]> {
  const { rows, width } = await openWorkbook(bytes, job)
    .then(async (book) => readSheet(book, await chooseSheet(book, job), job))
    .catch((cause: unknown) => {
      throw job.damaged('an xlsx workbook', cause);
    });
  job.checkRows();
  const sample = rows.slice(0, SAMPLE_ROWS).map(({ line, cells }) => ({
    line,
    cells: Array.from({ length: width }, (_, i) => cells[i] ?? null),
  }));
  const { first, names, above } = takeHeader(sample, job);
  const start = above ? sample.indexOf(above) + 1 : sample.indexOf(first);
  return readGrid(names, rows.slice(start), job);
}

async function chooseSheet(book: Workbook, job: Job): Promise<Sheet> {
  const { sheets } = book;
  const { sheet } = job.options;
  if (sheet !== undefined) {
    const names = sheets.map(({ name }) => name);
    const chosen = sheets[typeof sheet === 'number' ? sheet - 1 : names.indexOf(sheet)];
    if (chosen) return chosen;
    const problem = `it has no sheet ${quote(sheet)}.${didYouMean(sheet, names)}`;
    throw job.error('INVALID_OPTION', problem);
  }
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  if (!shown[0]) throw new Error('it shows no sheet');
  const filled: [Sheet, number][] = [];
  for (const each of shown.length > 1 ? shown : []) {
    const count = await countRows(book, each);
    if (count > 0) filled.push([each, count]);
  }
  if (filled.length <= 1) return filled[0]?.[0] ?? shown[0];
  const choices = filled.map(([{ name }, count]) => ({
    value: name,
    label: `${name} (${count} ${count === 1 ? 'row' : 'rows'})`,
  }));
  throw job.ambiguity('it has more than one sheet.', { option: 'sheet', choices });
}

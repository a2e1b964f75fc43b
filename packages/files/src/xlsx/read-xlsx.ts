import { didYouMean, quote, type CodedColumn } from '@imkit/engine';
import { SAMPLE_ROWS } from '../grid/find-header';
import { readGrid } from '../grid/read-grid';
import { takeHeader } from '../grid/take-header';
import type { ReadContext } from '../read-context';
import { countRows, readSheet } from './read-sheet';
import { openWorkbook, type Sheet, type Workbook } from './workbook';

/** Reads one sheet of a workbook. */
export async function readXlsx(bytes: Uint8Array, context: ReadContext): Promise<CodedColumn[]> {
  const { rows, width } = await openWorkbook(bytes, context)
    .then(async (book) => readSheet(book, await chooseSheet(book, context), context))
    .catch((cause: unknown) => {
      throw context.damagedError('an xlsx workbook', cause);
    });
  context.checkRows();
  const sample = rows.slice(0, SAMPLE_ROWS).map(({ line, cells }) => ({
    line,
    cells: Array.from({ length: width }, (_, i) => cells[i] ?? null),
  }));
  const { first, names, above } = takeHeader(sample, context);
  const start = above ? sample.indexOf(above) + 1 : sample.indexOf(first);
  return readGrid(names, rows.slice(start), context);
}

async function chooseSheet(book: Workbook, context: ReadContext): Promise<Sheet> {
  const { sheets } = book;
  const { sheet } = context.options;
  if (sheet !== undefined) {
    const names = sheets.map(({ name }) => name);
    const chosen = sheets[typeof sheet === 'number' ? sheet - 1 : names.indexOf(sheet)];
    if (chosen) return chosen;
    const problem = `it has no sheet ${quote(sheet)}.${didYouMean(sheet, names)}`;
    throw context.error('INVALID_OPTION', problem);
  }
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  if (!visible[0]) throw new Error('it shows no sheet');
  const filled: [Sheet, number][] = [];
  for (const each of visible.length > 1 ? visible : []) {
    const count = await countRows(book, each);
    if (count > 0) filled.push([each, count]);
  }
  if (filled.length <= 1) return filled[0]?.[0] ?? visible[0];
  const choices = filled.map(([{ name }, count]) => ({
    value: name,
    label: `${name} (${count} ${count === 1 ? 'row' : 'rows'})`,
  }));
  throw context.ambiguityError('it has more than one sheet.', { option: 'sheet', choices });
}

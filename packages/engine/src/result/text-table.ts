import type { Result, ResultColumn, Row } from '../language/query/result';
import type { Value } from '../language/value/value';
import { rowKind } from './headers';
import type { Pivot } from './pivot';

/** A result or a pivot as a plain-text table with unrounded values, for logs and tests. */
export function toText(table: Result | Pivot): string {
  const { head, body } = 'cells' in table ? pivotLines(table) : resultLines(table);
  const widths = (head[0] ?? []).map((_, i) =>
    [...head, ...body].reduce((width, line) => Math.max(width, line[i]!.length), 0),
  );
  const rule = `+${widths.map((width) => '-'.repeat(width + 2)).join('+')}+`;
  const write = (line: string[]): string =>
    `| ${line.map((text, i) => text.padStart(widths[i]!)).join(' | ')} |`;
  const note = table.truncated ? ['(truncated)'] : [];
  return [rule, ...head.map(write), rule, ...body.map(write), rule, ...note].join('\n');
}

interface TextRows {
  readonly head: string[][];
  readonly body: string[][];
}

function resultLines({ columns, rows }: Result): TextRows {
  const groups = columns.filter(({ role }) => role === 'group');
  const others = columns.filter(({ role }) => role !== 'group');
  return {
    head: [[...groups, ...others].map(({ name }) => cellText(name))],
    body: rows.map((row) => [
      ...headerTexts(row, groups),
      ...others.map(({ name }) => cellText(row[name])),
    ]),
  };
}

function pivotLines({ rowGroups, columnGroups, rows, columns, cells }: Pivot): TextRows {
  const side = rowGroups.length > 0 ? rowGroups.map(({ name }) => cellText(name)) : [''];
  const headers = columns.map(({ header }) => headerTexts(header, columnGroups));
  return {
    head: [
      ...columnGroups.map(({ name }, level) => [
        ...side.map((_, i) => (i === side.length - 1 ? cellText(name) : '')),
        ...headers.map((texts) => texts[level]!),
      ]),
      [...side, ...columns.map(({ measure }) => cellText(measure.name))],
    ],
    body: rows.map((row, i) => [
      ...(rowGroups.length > 0 ? headerTexts(row, rowGroups) : ['']),
      ...cells[i]!.map(cellText),
    ]),
  };
}

function headerTexts(row: Row, groups: readonly ResultColumn[]): string[] {
  const kinds = groups.map(({ name }) => rowKind(row, name));
  const total = kinds.every((kind) => kind === 'total') ? 'Grand Total' : 'Total';
  return groups.map(({ name }, i) =>
    kinds[i] === 'member' ? cellText(row[name]) : kinds[i] === 'total' ? total : 'Other',
  );
}

/** Text is quoted where it could be taken for something else, or would break the table. */
function cellText(value: Value | undefined): string {
  const isPlain =
    typeof value === 'string' && !/^(null|Other|(Grand )?Total|)$|^\s|\s$|[\p{Cc}|"]/u.test(value);
  return isPlain ? value : JSON.stringify(value ?? null);
}

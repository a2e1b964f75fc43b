import { isNumeric, type Order, type ResultColumn, type Row } from '@imkit/engine';
import type { FormatterOf, LabelOf } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import { widthFor, type Cell, type GridModel } from '../grid/cell';
import { INDENT } from '../grid/grid-cell';
import { sorting } from '../grid/sort';
import { ancestorAt, type HeaderNode } from './header-tree';
import { valueAt, type PivotLayout } from './pivot-layout';

/** How a pivot's headers and values are put into words. */
export interface Wording {
  readonly labelOf: LabelOf;
  readonly formatterOf: FormatterOf;
  readonly total: string;
}

/** What a pivot's cells show of the viewer's choices, and how they change them. */
export interface PivotActions extends Pick<UseVisualResult, 'select' | 'isSelected'> {
  readonly clear: (() => void) | undefined;
  readonly isExpanded: (node: HeaderNode) => boolean;
  readonly toggle: (node: HeaderNode) => void;
  readonly sort: Order | undefined;
  readonly setSort: (order: Order | undefined) => void;
}

const BLANK: Cell = { content: null };
const ICON = 14;
/** Widths go by this many rows, and by the last, which has the totals. */
const SAMPLE = 30;

/** The label of a header: its innermost member. */
function nameOf(node: HeaderNode, groups: readonly ResultColumn[], words: Wording): string {
  const group = groups[node.depth - 1];
  return group ? words.labelOf(node.header, group) : words.total;
}

/** The width of the row headers, then of each column of values. */
export function pivotWidths(layout: PivotLayout, words: Wording): number[] {
  const { pivot, rows, columns, measures } = layout;
  const { rowGroups, columnGroups } = pivot;
  const sample = [...rows.slice(0, SAMPLE), ...rows.slice(-1)];
  const names = [...sample.map((row) => nameOf(row, rowGroups, words)), cornerOf(rowGroups)];
  const writers = new Map(measures.map((measure) => [measure, words.formatterOf(measure)]));
  const widths = columns.map((column) => {
    const values = sample.flatMap((row) => valueAt(pivot, row, column) ?? []);
    const texts = values.map((value) => writers.get(column.measure)!(value));
    const heading = widthFor([nameOf(column.node, columnGroups, words)], ICON) / measures.length;
    return Math.max(widthFor(texts), widthFor([column.measure.label], ICON), Math.round(heading));
  });
  return [Math.min(widthFor(names, rowGroups.length * INDENT), 220), ...widths];
}

/** A pivot as a grid: a header row for each column group and one for the measures, then a tree. */
export function pivotModel(
  layout: PivotLayout,
  widths: readonly number[],
  words: Wording,
  actions: PivotActions,
): GridModel {
  const { pivot, rows, columns, measures } = layout;
  const { rowGroups, columnGroups } = pivot;
  const levels = columnGroups.length;
  const writers = new Map(measures.map((measure) => [measure, words.formatterOf(measure)]));

  const mark = (row: Row, depth: number): Partial<Cell> => ({
    selected: depth > 0 && actions.isSelected(row),
    activate: depth > 0 ? (options) => void actions.select(row, options) : actions.clear,
  });
  const header = (node: HeaderNode, groups: readonly ResultColumn[]): Cell => {
    const content = nameOf(node, groups, words);
    const isBranch = node.depth > 0 && node.children.length > 0;
    const branch = { expanded: actions.isExpanded(node), toggle: () => actions.toggle(node) };
    return {
      content,
      title: content,
      ...mark(node.header, node.depth),
      ...(isBranch && { branch }),
    };
  };

  function groupHeader(level: number, position: number): Cell {
    const { node } = columns[position]!;
    const ownerOf = (of: HeaderNode): HeaderNode => ancestorAt(of, level + 1) ?? of;
    const owner = ownerOf(node);
    const shares = (at: number): boolean => !!columns[at] && ownerOf(columns[at].node) === owner;
    let [first, last] = [position, position];
    while (shares(first - 1)) first--;
    while (shares(last + 1)) last++;
    const span = [first + 1, last + 1] as const;
    if (node.depth < level) return { ...BLANK, span };
    const cell: Cell =
      node.depth > level
        ? header(owner, columnGroups)
        : { content: words.total, tone: 'total', ...mark(node.header, node.depth) };
    return { ...cell, role: 'columnheader', span, isNumber: first === last && !cell.branch };
  }

  function measureHeader(position: number): Cell {
    const { key, measure } = columns[position]!;
    const { label, type } = measure;
    const sorts = sorting(key, actions.sort, true, actions.setSort);
    return {
      role: 'columnheader',
      content: label,
      title: label,
      isNumber: isNumeric(type),
      ...sorts,
    };
  }

  function corner(level: number): Cell {
    const content = columnGroups[level]?.label ?? cornerOf(rowGroups);
    return { content, title: content, tone: 'muted', isNumber: level < levels };
  }

  function bodyCell(node: HeaderNode, position: number): Cell {
    const isTotal = node.depth < rowGroups.length;
    const column = columns[position];
    if (!column) {
      // A leaf has no arrow, so it needs a further step to start where its parent's label does.
      const indent = Math.max(0, node.depth - (isTotal || node.depth === 1 ? 1 : 0.2));
      return {
        ...header(node, rowGroups),
        role: 'rowheader',
        indent,
        tone: isTotal ? 'total' : undefined,
      };
    }
    const value = valueAt(pivot, node, column);
    return {
      content: value === null ? null : writers.get(column.measure)!(value),
      isNumber: isNumeric(column.measure.type),
      tone: isTotal || column.node.depth < levels ? 'total' : undefined,
      ...mark(crossing(node.header, column.node.header), node.depth + column.node.depth),
    };
  }

  return {
    headerRows: levels + 1,
    rowCount: levels + 1 + rows.length,
    widths,
    isFrozen: true,
    cellAt({ row, column }) {
      if (row > levels) return bodyCell(rows[row - levels - 1]!, column - 1);
      if (column === 0) return corner(row);
      return row < levels ? groupHeader(row, column - 1) : measureHeader(column - 1);
    },
  };
}

function cornerOf(groups: readonly ResultColumn[]): string {
  return groups.map(({ label }) => label).join(' / ');
}

/** The row of the cell where two headers cross. */
function crossing(a: Row, b: Row): Row {
  const flags = {
    $totals: [...(a.$totals ?? []), ...(b.$totals ?? [])],
    $other: { ...a.$other, ...b.$other },
  };
  return Object.assign({}, a, b, flags);
}

import { isNumeric, type Order, type ResultColumn, type Row } from '@imkit/engine';
import type { FormatterOf, LabelOf, MarkEvents, RowTarget } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import { estimateWidth, type Cell, type GridModel } from '../grid/cell';
import { INDENT } from '../grid/grid-cell';
import { sortableHeader } from '../grid/sort';
import { ancestorAt, type HeaderNode } from './header-tree';
import { valueAt, type PivotLayout } from './pivot-layout';

/** The formatters of a pivot's headers and values, and the label of its totals. */
export interface PivotFormatters {
  readonly labelOf: LabelOf;
  readonly formatterOf: FormatterOf;
  readonly total: string;
}

/** The selection, expansion and sort state that cells show, and the callbacks that change it. */
export interface PivotActions extends Pick<UseVisualResult, 'isSelected'> {
  readonly events: MarkEvents;
  /** Whether the table has `onMarkClick`, which a grand total calls even with nothing to clear. */
  readonly hasClickHandler: boolean;
  readonly clear: (() => void) | undefined;
  readonly isExpanded: (node: HeaderNode) => boolean;
  readonly toggle: (node: HeaderNode) => void;
  readonly sort: Order | undefined;
  readonly setSort: (order: Order | undefined) => void;
}

const BLANK: Cell = { content: null };
const ICON_WIDTH = 14;
/**
 * The number of rows sampled to estimate column widths. The last row is added, as it has the
 * totals.
 */
const SAMPLE_ROWS = 30;

/** The label of a header: its innermost member. */
function headerLabel(
  node: HeaderNode,
  groups: readonly ResultColumn[],
  formatters: PivotFormatters,
): string {
  const group = groups[node.depth - 1];
  return group ? formatters.labelOf(node.header, group) : formatters.total;
}

/** The width of the row headers, then of each column of values. */
export function pivotWidths(layout: PivotLayout, formatters: PivotFormatters): number[] {
  const { pivot, rows, columns, measures } = layout;
  const { rowGroups, columnGroups } = pivot;
  const sample = [...rows.slice(0, SAMPLE_ROWS), ...rows.slice(-1)];
  const names = [
    ...sample.map((row) => headerLabel(row, rowGroups, formatters)),
    cornerLabel(rowGroups),
  ];
  const measureFormatters = new Map(
    measures.map((measure) => [measure, formatters.formatterOf(measure)]),
  );
  const widths = columns.map((column) => {
    const values = sample.flatMap((row) => valueAt(pivot, row, column) ?? []);
    const texts = values.map((value) => measureFormatters.get(column.measure)!(value));
    const heading =
      estimateWidth([headerLabel(column.node, columnGroups, formatters)], ICON_WIDTH) /
      measures.length;
    return Math.max(
      estimateWidth(texts),
      estimateWidth([column.measure.label], ICON_WIDTH),
      Math.round(heading),
    );
  });
  return [Math.min(estimateWidth(names, rowGroups.length * INDENT), 220), ...widths];
}

/**
 * The grid model of a pivot: a header row for each column group, one for the measures, and then the
 * tree of rows.
 */
export function pivotModel(
  layout: PivotLayout,
  widths: readonly number[],
  formatters: PivotFormatters,
  actions: PivotActions,
): GridModel {
  const { pivot, rows, columns, measures } = layout;
  const { rowGroups, columnGroups } = pivot;
  const levels = columnGroups.length;
  const measureFormatters = new Map(
    measures.map((measure) => [measure, formatters.formatterOf(measure)]),
  );

  const { events, clear } = actions;
  const selectionProps = (
    members: Row,
    depth: number,
    target = (): RowTarget => ({ row: members }),
  ): Partial<Cell> => ({
    selected: depth > 0 && actions.isSelected(members),
    target,
    activate:
      depth === 0 && !clear && !actions.hasClickHandler
        ? undefined
        : (input) => {
            const { row, column } = target();
            if (depth > 0) events.click(row, input, column);
            else if (events.announce(row, input, column)) clear?.();
          },
  });
  const header = (node: HeaderNode, groups: readonly ResultColumn[]): Cell => {
    const content = headerLabel(node, groups, formatters);
    const isBranch = node.depth > 0 && node.children.length > 0;
    const branch = { expanded: actions.isExpanded(node), toggle: () => actions.toggle(node) };
    return {
      content,
      title: content,
      ...selectionProps(node.header, node.depth),
      ...(isBranch && { branch }),
    };
  };

  function groupHeader(level: number, position: number): Cell {
    const { node } = columns[position]!;
    const ownerOf = (of: HeaderNode): HeaderNode => ancestorAt(of, level + 1) ?? of;
    const owner = ownerOf(node);
    const hasSameOwner = (at: number): boolean =>
      !!columns[at] && ownerOf(columns[at].node) === owner;
    let [first, last] = [position, position];
    while (hasSameOwner(first - 1)) first--;
    while (hasSameOwner(last + 1)) last++;
    const span = [first + 1, last + 1] as const;
    if (node.depth < level) return { ...BLANK, span };
    const cell: Cell =
      node.depth > level
        ? header(owner, columnGroups)
        : { content: formatters.total, tone: 'total', ...selectionProps(node.header, node.depth) };
    return { ...cell, role: 'columnheader', span, isNumber: first === last && !cell.branch };
  }

  function measureHeader(position: number): Cell {
    const { key, measure } = columns[position]!;
    const { label, type } = measure;
    const sortProps = sortableHeader(key, actions.sort, true, actions.setSort);
    return {
      role: 'columnheader',
      content: label,
      title: label,
      isNumber: isNumeric(type),
      ...sortProps,
    };
  }

  function corner(level: number): Cell {
    const content = columnGroups[level]?.label ?? cornerLabel(rowGroups);
    return { content, title: content, tone: 'muted', isNumber: level < levels };
  }

  function bodyCell(node: HeaderNode, position: number): Cell {
    const isTotal = node.depth < rowGroups.length;
    const column = columns[position];
    if (!column) {
      // A leaf has no expand icon, so it needs extra indentation to align with its parent's label.
      const indent = Math.max(0, node.depth - (isTotal || node.depth === 1 ? 1 : 0.2));
      return {
        ...header(node, rowGroups),
        role: 'rowheader',
        indent,
        tone: isTotal ? 'total' : undefined,
      };
    }
    const value = valueAt(pivot, node, column);
    const members = mergeHeaders(node.header, column.node.header);
    const target = (): RowTarget => {
      const values = columns
        .filter((each) => each.node === column.node)
        .map((each) => [each.measure.name, valueAt(pivot, node, each)] as const);
      return {
        row: Object.assign({}, members, Object.fromEntries(values)),
        column: column.measure,
      };
    };
    return {
      content: value === null ? null : measureFormatters.get(column.measure)!(value),
      isNumber: isNumeric(column.measure.type),
      tone: isTotal || column.node.depth < levels ? 'total' : undefined,
      ...selectionProps(members, node.depth + column.node.depth, target),
    };
  }

  return {
    headerRows: levels + 1,
    rowCount: levels + 1 + rows.length,
    widths,
    isFrozen: true,
    renderTooltip: events.tooltip,
    cellAt({ row, column }) {
      if (row > levels) return bodyCell(rows[row - levels - 1]!, column - 1);
      if (column === 0) return corner(row);
      return row < levels ? groupHeader(row, column - 1) : measureHeader(column - 1);
    },
  };
}

function cornerLabel(groups: readonly ResultColumn[]): string {
  return groups.map(({ label }) => label).join(' / ');
}

/** Merges a row header and a column header into the result row of their cell. */
function mergeHeaders(a: Row, b: Row): Row {
  const flags = {
    $totals: [...(a.$totals ?? []), ...(b.$totals ?? [])],
    $other: { ...a.$other, ...b.$other },
  };
  return Object.assign({}, a, b, flags);
}

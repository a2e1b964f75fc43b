import { isNumeric, type Order, type ResultColumn, type Row } from '@imkit/engine';
import type { MarkEvents, RowTarget } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import type { Cell, GridModel } from '../grid/cell';
import { mustBeWhole } from '../grid/columns/estimate-column';
import type { CellFormat } from '../grid/format/use-cell-format';
import { sortableHeader } from '../grid/sort';
import { ancestorAt, type HeaderNode } from './header-tree';
import { cornerLabel, headerLabel, type PivotFormatters } from './pivot-labels';
import { measuresAt, valueAt, type PivotLayout } from './pivot-layout';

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

/**
 * The grid model of a pivot: a header row for each column group, one for the measures, and then the
 * tree of rows.
 */
export function pivotModel(
  layout: PivotLayout,
  sizing: Pick<GridModel, 'columns' | 'pinnedCount'>,
  formatters: PivotFormatters,
  format: CellFormat,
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
  const header = (
    node: HeaderNode,
    groups: readonly ResultColumn[],
    rowOf = (): Row => node.header,
  ): Cell => {
    const content = headerLabel(node, groups, formatters);
    const isBranch = node.depth > 0 && node.children.length > 0;
    const branch = { expanded: actions.isExpanded(node), toggle: () => actions.toggle(node) };
    const group = groups[node.depth - 1];
    const cell = {
      content,
      title: content,
      isWhole: group && mustBeWhole(group),
      ...selectionProps(node.header, node.depth),
      ...(isBranch && { branch }),
    };
    return group ? format(cell, group, rowOf) : cell;
  };

  function groupHeader(level: number, position: number): Cell {
    const { node } = columns[position]!;
    const ownerOf = (of: HeaderNode): HeaderNode => ancestorAt(of, level + 1) ?? of;
    const owner = ownerOf(node);
    const isPinned = (at: number): boolean => at < layout.pinnedCount;
    const hasSameOwner = (at: number): boolean =>
      !!columns[at] && ownerOf(columns[at].node) === owner && isPinned(at) === isPinned(position);
    let [first, last] = [position, position];
    while (hasSameOwner(first - 1)) first--;
    while (hasSameOwner(last + 1)) last++;
    const span = [first + 1, last + 1] as const;
    if (node.depth < level) return { ...BLANK, span };
    const cell: Cell =
      node.depth > level
        ? header(owner, columnGroups)
        : { content: formatters.total, tone: 'total', ...selectionProps(node.header, node.depth) };
    const isNumber = first === last && !cell.branch;
    return {
      ...cell,
      role: 'columnheader',
      span,
      isNumber,
      isWhole: first === last && cell.isWhole,
    };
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
        ...header(node, rowGroups, () =>
          Object.assign({}, node.header, measuresAt(layout, node, layout.columnTree)),
        ),
        role: 'rowheader',
        indent,
        tone: isTotal ? 'total' : undefined,
      };
    }
    const value = valueAt(pivot, node, column);
    const members = mergeHeaders(node.header, column.node.header);
    const rowOf = (): Row => Object.assign({}, members, measuresAt(layout, node, column.node));
    const target = (): RowTarget => ({ row: rowOf(), column: column.measure });
    const cell: Cell = {
      content: value === null ? null : measureFormatters.get(column.measure)!(value),
      isNumber: isNumeric(column.measure.type),
      isWhole: mustBeWhole(column.measure),
      tone: isTotal || column.node.depth < levels ? 'total' : undefined,
      ...selectionProps(members, node.depth + column.node.depth, target),
    };
    return format(cell, column.measure, rowOf);
  }

  return {
    headerRows: levels + 1,
    rowCount: levels + 1 + rows.length,
    ...sizing,
    renderTooltip: events.tooltip,
    cellAt({ row, column }) {
      if (row > levels) return bodyCell(rows[row - levels - 1]!, column - 1);
      if (column === 0) return corner(row);
      return row < levels ? groupHeader(row, column - 1) : measureHeader(column - 1);
    },
  };
}

/** Merges a row header and a column header into the result row of their cell. */
function mergeHeaders(a: Row, b: Row): Row {
  const flags = {
    $totals: [...(a.$totals ?? []), ...(b.$totals ?? [])],
    $other: { ...a.$other, ...b.$other },
  };
  return Object.assign({}, a, b, flags);
}

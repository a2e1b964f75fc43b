import type { Cell } from '../cell';
import type { CellDetails, TableColumnOptions } from '../columns/column-options';
import { TableIcon } from '../table-icon';
import { isSafeUrl } from './link';
import type { BoundRule } from './rules';
import { barOf, tintOf, type Extent } from './scale';

/** A column's options, bound to a result. */
export interface ColumnFormat extends Omit<TableColumnOptions, 'rules' | 'link'> {
  readonly rules: readonly BoundRule[];
  readonly link: Exclude<TableColumnOptions['link'], string>;
  readonly extent: Extent | undefined;
}

/** A rule's tint is faint, since its icon is drawn on it in the same colour. */
const RULE_STRENGTH = 0.35;

/** Gives a cell its column's custom content, link, rule, tint and bar. */
export function formatCell(cell: Cell, details: CellDetails, format: ColumnFormat): Cell {
  const { value, text, row, isTotal } = details;
  const { colorScale, dataBar, extent, linkTarget } = format;
  const rule = format.rules.find(({ matches }) => matches(row, isTotal));
  const scaleExtent = value === null || isTotal ? undefined : extent;

  const custom = format.render?.(details);
  let content = custom === undefined ? cell.content : <span className="imkit-slot">{custom}</span>;
  const href = custom !== undefined || value !== null ? format.link?.(details) : undefined;
  if (href && isSafeUrl(href)) {
    // The grid is one tab stop, and Enter on the cell follows the link.
    content = (
      <a href={href} target={linkTarget} rel="noopener noreferrer" tabIndex={-1}>
        {content}
      </a>
    );
  }
  return {
    ...cell,
    content: (
      <span className="imkit-cell-value">
        {rule && (
          <span className="imkit-rule" style={{ color: rule.color }}>
            <TableIcon name={rule.icon} label={rule.label} />
          </span>
        )}
        {content}
      </span>
    ),
    title: rule ? `${text} (${rule.label})` : cell.title,
    tint: rule
      ? { color: rule.color, strength: RULE_STRENGTH }
      : colorScale && scaleExtent
        ? tintOf(Number(value), scaleExtent, colorScale === true ? {} : colorScale)
        : undefined,
    bar:
      dataBar && scaleExtent
        ? barOf(Number(value), scaleExtent, dataBar === true ? {} : dataBar)
        : undefined,
  };
}

import type { ResultColumn } from '@imkit/engine';
import type { FormatterOf, LabelOf } from '@imkit/frame';
import type { HeaderNode } from './header-tree';

/** The formatters of a pivot's headers and values, and the label of its totals. */
export interface PivotFormatters {
  readonly labelOf: LabelOf;
  readonly formatterOf: FormatterOf;
  readonly total: string;
}

/** The label of a header: its innermost member. */
export function headerLabel(
  node: HeaderNode,
  groups: readonly ResultColumn[],
  formatters: PivotFormatters,
): string {
  const group = groups[node.depth - 1];
  return group ? formatters.labelOf(node.header, group) : formatters.total;
}

/** The heading of the row headers. */
export function cornerLabel(groups: readonly ResultColumn[]): string {
  return groups.map(({ label }) => label).join(' / ');
}

import { rowKind, rowKeyOf, type ResultColumn, type Row } from '@imkit/engine';

/** A header on one axis of a pivot. A node with children is their subtotal. */
export interface HeaderNode {
  /** Identifies the header across results. */
  readonly key: string;
  readonly header: Row;
  /** The header's position on its axis of the pivot. */
  readonly index: number;
  /** The number of groups for which the header has a value. It is 0 for the grand total. */
  readonly depth: number;
  readonly parent: HeaderNode | undefined;
  readonly children: HeaderNode[];
}

/**
 * Builds a tree from headers listed with each total before its members. The root is the grand
 * total.
 */
export function headerTree(headers: readonly Row[], groups: readonly ResultColumn[]): HeaderNode {
  const names = groups.map(({ name }) => name).join();
  const path: HeaderNode[] = [];
  headers.forEach((header, index) => {
    const depth = groups.filter(({ name }) => rowKind(header, name) !== 'total').length;
    const parent = path[depth - 1];
    const node = {
      key: names + rowKeyOf(header, groups),
      header,
      index,
      depth,
      parent,
      children: [],
    };
    parent?.children.push(node);
    path[depth] = node;
  });
  return path[0] ?? { key: '', header: {}, index: 0, depth: 0, parent: undefined, children: [] };
}

/** How a header tree is flattened into rows or columns. */
export interface FlattenOptions {
  readonly isExpanded: (node: HeaderNode) => boolean;
  /** Whether a subtotal comes before its members (rows) or after them (columns). */
  readonly subtotals: 'before' | 'after';
  readonly grandTotal: boolean;
  /** Orders siblings. */
  readonly compare?: ((a: HeaderNode, b: HeaderNode) => number) | undefined;
}

/** Lists the visible headers in display order. The grand total is last. */
export function flattenHeaders(root: HeaderNode, options: FlattenOptions): HeaderNode[] {
  const { isExpanded, subtotals, grandTotal, compare } = options;
  const descendants = ({ children }: HeaderNode): HeaderNode[] =>
    (compare ? children.toSorted(compare) : children).flatMap((child) => {
      const members = isExpanded(child) ? descendants(child) : [];
      return subtotals === 'before' ? [child, ...members] : [...members, child];
    });
  return grandTotal || root.children.length === 0
    ? [...descendants(root), root]
    : descendants(root);
}

/** The node or its ancestor at `depth`. Undefined if the node is shallower than that. */
export function ancestorAt(node: HeaderNode | undefined, depth: number): HeaderNode | undefined {
  return !node || node.depth === depth ? node : ancestorAt(node.parent, depth);
}

import { rowKind, placeOf, type ResultColumn, type Row } from '@imkit/engine';

/** A header of one axis of a pivot. One with children is their total. */
export interface HeaderNode {
  /** Stays the same from result to result. */
  readonly key: string;
  readonly header: Row;
  /** The header's position on its axis of the pivot. */
  readonly index: number;
  /** How many groups it has a member of. The grand total has none. */
  readonly depth: number;
  readonly parent: HeaderNode | undefined;
  readonly children: HeaderNode[];
}

/** Nests headers in which each total comes before its members. The root is the grand total. */
export function headerTree(headers: readonly Row[], groups: readonly ResultColumn[]): HeaderNode {
  const names = groups.map(({ name }) => name).join();
  const path: HeaderNode[] = [];
  headers.forEach((header, index) => {
    const depth = groups.filter(({ name }) => rowKind(header, name) !== 'total').length;
    const parent = path[depth - 1];
    const node = {
      key: names + placeOf(header, groups),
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

/** How an axis is unfolded. */
export interface Unfolding {
  readonly isExpanded: (node: HeaderNode) => boolean;
  /** Whether a subtotal heads its members, as rows do, or follows them, as columns do. */
  readonly subtotals: 'before' | 'after';
  readonly grandTotal: boolean;
  /** Orders siblings. */
  readonly compare?: ((a: HeaderNode, b: HeaderNode) => number) | undefined;
}

/** The headers that show, in their order on screen. The grand total is last. */
export function unfold(root: HeaderNode, unfolding: Unfolding): HeaderNode[] {
  const { isExpanded, subtotals, grandTotal, compare } = unfolding;
  const below = ({ children }: HeaderNode): HeaderNode[] =>
    (compare ? children.toSorted(compare) : children).flatMap((child) => {
      const members = isExpanded(child) ? below(child) : [];
      return subtotals === 'before' ? [child, ...members] : [...members, child];
    });
  return grandTotal || root.children.length === 0 ? [...below(root), root] : below(root);
}

/** The node itself or the one above it that has a depth; undefined if it is not that deep. */
export function ancestorAt(node: HeaderNode | undefined, depth: number): HeaderNode | undefined {
  return !node || node.depth === depth ? node : ancestorAt(node.parent, depth);
}

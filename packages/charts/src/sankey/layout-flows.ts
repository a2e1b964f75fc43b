import { rowKind, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { sum } from 'd3-array';
import { numberIn } from '../axis/series';
import type { Box, Point } from '../mark/mark';
import { flowId, flowsBy, flagOthers, type Flow } from './flows';

export const NODE_WIDTH = 12;

/** One value of one group. */
export interface FlowNode extends Flow {
  readonly id: string;
  readonly group: ResultColumn;
  readonly amount: number;
  readonly box: Box;
}

/** The flow from a node to a node of the next group. */
export interface FlowLink extends Flow {
  readonly source: FlowNode;
  readonly target: FlowNode;
  readonly amount: number;
  /** A point on its band. */
  readonly dot: Point;
}

/**
 * The nodes and links of a Sankey, at the positions that ECharts uses with `layoutIterations: 0`.
 */
export interface FlowLayout {
  readonly nodes: readonly FlowNode[];
  readonly links: readonly FlowLink[];
  readonly gap: number;
}

/** Stacks each group's nodes from the top, largest first, with at most `limit` and an "Other". */
export function layoutFlows({ rows: all, columns }: Result, plot: Box, limit: number): FlowLayout {
  const groups = columns.filter(({ role }) => role === 'group');
  const measure = columns.find(({ role }) => role === 'measure')!;
  const sizeOf = (row: Row): number => numberIn(row, measure) ?? 0;
  const stackOf = (rows: readonly Row[], group: ResultColumn): Flow[] => {
    const rank = ({ row }: Flow): number =>
      rowKind(row, group.name) === 'other' ? -1 : group.bucket ? 0 : sizeOf(row);
    return flowsBy(rows, [group], columns).sort((a, b) => rank(b) - rank(a));
  };
  const rows = groups.reduce(
    (remaining, group) => {
      const members = stackOf(remaining, group).map(({ row }) => row[group.name] ?? null);
      const fits = group.bucket !== undefined || members.length <= limit;
      return fits ? remaining : flagOthers(remaining, group, members.slice(0, limit));
    },
    all.filter((row) => sizeOf(row) > 0),
  );

  const stacks = groups.map((group) => stackOf(rows, group));
  const gaps = Math.max(1, ...stacks.map(({ length }) => length)) - 1;
  const gap = Math.min(8, plot.height / 3 / gaps);
  const scale = (plot.height - gaps * gap) / sum(rows, sizeOf);
  const nodes = stacks.flatMap((stack, level) => {
    const group = groups[level]!;
    const x = plot.x + (level * (plot.width - NODE_WIDTH)) / (groups.length - 1);
    let { y } = plot;
    return stack.map((flow) => {
      const amount = sizeOf(flow.row);
      const box = { x, y, width: NODE_WIDTH, height: amount * scale };
      y += box.height + gap;
      return { ...flow, id: flowId(flow.row, [group]), group, amount, box };
    });
  });

  const byId = new Map(nodes.map((node) => [node.id, node]));
  const links = groups.slice(1).flatMap((to, level) => {
    const from = groups[level]!;
    const used = new Map<FlowNode, number>();
    const attach = (node: FlowNode, amount: number): number => {
      const before = used.get(node) ?? 0;
      used.set(node, before + amount);
      return node.box.y + (before + amount / 2) * scale;
    };
    return flowsBy(rows, [from, to], columns)
      .map((flow) => ({
        ...flow,
        source: byId.get(flowId(flow.row, [from]))!,
        target: byId.get(flowId(flow.row, [to]))!,
        amount: sizeOf(flow.row),
      }))
      .sort((a, b) => a.source.box.y - b.source.box.y || a.target.box.y - b.target.box.y)
      .map((link) => {
        const { source, amount } = link;
        // Links cross in the middle, but do not overlap where they leave their source.
        return { ...link, dot: { x: source.box.x + NODE_WIDTH + 3, y: attach(source, amount) } };
      });
  });
  return { nodes, links, gap };
}

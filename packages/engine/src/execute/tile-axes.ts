import { toGroups, type Group, type GroupInput } from '../language/group/group';
import type { MeasureNode } from '../language/measure/node';
import { nodesOf } from '../language/measure/walk-node';
import type { Query } from '../language/query/query';
import type { Calendar } from '../language/time/calendar';
import { shiftsWholeBuckets, type Granularity } from '../language/time/granularity';
import { fieldOf, type Source } from '../model/source';
import { bindGroup } from '../plan/bind-group';
import type { Expression } from '../scan/expression';

/** For each unit, the coarsest one whose buckets never straddle its own. */
const FINER: Partial<Record<Granularity, Granularity>> = {
  YEAR: 'QUARTER',
  QUARTER: 'MONTH',
  MONTH: 'DAY',
  WEEK: 'DAY',
  DAY: 'HOUR',
};

/** The tile axes for some groups. A derived field uses its input fields, which its filters test. */
export function tileAxesOf(
  by: GroupInput | readonly GroupInput[],
  query: Query,
  source: Source,
  calendar: Calendar,
): Expression[] {
  const nodes = Object.values(query.measures ?? {}).flatMap(({ node }) => nodesIn(node, source));
  return toGroups(by).flatMap((group) => {
    const { derived } = fieldOf(source, group.field);
    return derived
      ? tileAxesOf(derived.levels, query, source, calendar)
      : bindGroup(fitOffsets(group, nodes), source, calendar).expression;
  });
}

/** Refines a time group until offsets move its edges onto edges: four weeks before a month need days. */
function fitOffsets(group: Group, nodes: readonly MeasureNode[]): Group {
  const { field, granularity } = group;
  const finer = granularity && FINER[granularity];
  const splitsBuckets = (node: MeasureNode): boolean =>
    node.kind === 'timeOffset' &&
    node.using === field &&
    node.offset.count !== 0 &&
    !shiftsWholeBuckets(node.offset.count, node.offset.unit, granularity!);
  return finer && nodes.some(splitsBuckets)
    ? fitOffsets({ ...group, granularity: finer }, nodes)
    : group;
}

/** A measure's nodes, with those of the named measures that it uses. */
function nodesIn(root: MeasureNode | undefined, source: Source): MeasureNode[] {
  return (root ? nodesOf(root) : []).flatMap((node) =>
    node.kind === 'named' ? nodesIn(source.measures.get(node.name)?.node, source) : node,
  );
}

import type { Group } from '../language/group/group';
import { Measure } from '../language/measure/measure';
import type { MeasureNode, NodeOf } from '../language/measure/node';
import { mapInputs, nodesOf } from '../language/measure/walk-node';
import { isCalendarWindow, partitionsByTime } from '../language/measure/window-time';
import { isTime } from '../language/value/value';
import { isElement } from '../scan/lists';
import { levelPath } from './hierarchy';
import type { Source } from './source';

/** A group that a drill has moved from one field to another. */
export interface DrillStep {
  /** The field that the group had where the measure was written. */
  readonly from: string;
  readonly to: string;
  /** The fields of the levels from `from` down to the one above `to`. */
  readonly passed: readonly string[];
}

/** Where a visual has drilled to. */
export interface Drill {
  readonly source: Source;
  readonly steps: readonly DrillStep[];
  /** The fields of the levels above at which exactly one member is selected. */
  readonly pinned: readonly string[];
  /** The fields that the drilled query groups by. */
  readonly grouped: readonly string[];
}

/** Rewrites a measure for a drill level, so that whatever names a drilled group follows it. */
export function drillMeasure(measure: Measure, drill: Drill): Measure {
  return new Measure(drillNode(measure.node, drill), measure.display);
}

function drillNode(node: MeasureNode, drill: Drill): MeasureNode {
  if (node.kind === 'named') {
    const body = drill.source.measures.get(node.name)?.node;
    return body ? { ...node, body: drillNode(body, drill) } : node;
  }
  if (node.kind === 'storeLookup') {
    // The keys are members of their own fields, whatever the visual groups by.
    const levels = nodesOf(node).flatMap((each) => (each.kind === 'member' ? each.level : []));
    return atPinnedMembers(node, levels, drill);
  }
  // Inside per(), a name that it splits by means its own level rather than the visual's group.
  const own = node.kind === 'per' || node.kind === 'argExtreme' ? fieldsOf(node.levels) : [];
  const inner = { ...drill, steps: drill.steps.filter(({ from }) => !own.includes(from)) };
  return followLevels(
    mapInputs(node, (input) => drillNode(input, inner)),
    drill,
  );
}

function followLevels(node: MeasureNode, drill: Drill): MeasureNode {
  switch (node.kind) {
    case 'rateBase':
      return { ...node, using: followList(node.using, drill) };
    case 'benchmark':
      return { ...node, against: followField(node.against, drill) };
    case 'member':
      return { ...node, level: followName(node.level, drill) };
    case 'total':
      return { ...node, hierarchies: node.hierarchies.map((name) => followName(name, drill)) };
    case 'parent': {
      const { hierarchy: old } = node;
      const hierarchy = typeof old === 'string' ? followName(old, drill) : followList(old, drill);
      return { ...node, hierarchy };
    }
    case 'window':
      return followWindow(node, drill);
    // These are written for the members of one field, which another field cannot stand in for.
    case 'switch':
      return atPinnedMembers(node, [node.level], drill);
    case 'masked':
      return atPinnedMembers(node, fieldsOf(node.levels), drill);
    case 'periodShift':
      return atPinnedMembers(node, [node.year, node.period?.field ?? node.year], drill);
    case 'shift': {
      const levels = node.moves.flatMap((move) => ('by' in move ? move.levels : []));
      return atPinnedMembers(node, levels, drill);
    }
    default:
      return node;
  }
}

function followWindow(node: NodeOf<'window'>, drill: Drill): MeasureNode {
  const followedName = followName(node.along, drill);
  // Only a time has days and years. Below a click on March, year to date is still as of March.
  const needsTime = isCalendarWindow(node) || partitionsByTime(node);
  const type = drill.source.fields.get(followedName)?.type;
  const along = needsTime && !(type && isTime(type)) ? node.along : followedName;
  if (node.partition === 'parent') return { ...node, along };
  const hierarchy = drill.source.hierarchies.get(along)?.levels;
  const axis = hierarchy ?? levelPath(along, drill.source);
  const partition = node.partition.flatMap((level): Group | [] => {
    const field = followField(level.field, drill);
    if (field === level.field || axis.includes(level.field)) return level;
    if (level.granularity && level.field === node.along) return { ...level, field: along };
    // The filter of the level above now does what a restart on the window's own axis did.
    return field === along ? [] : { field };
  });
  const followed = { ...node, along, partition };
  // A window along a hierarchy runs on from the members before the selected one.
  return hierarchy ? atPinnedMembers(followed, hierarchy, drill) : followed;
}

/** Evaluates a measure as if the query still grouped by those of the levels that are pinned. */
function atPinnedMembers(node: MeasureNode, fields: readonly string[], drill: Drill): MeasureNode {
  const { grouped, source } = drill;
  // The rows that have one element of a list have others too.
  const pinned = drill.pinned.filter((name) => {
    const field = source.fields.get(name);
    return !field || !isElement(field.expression);
  });
  const hasOneMember = (field: string): boolean =>
    pinned.includes(field) || grouped.includes(field);
  const levels = [...new Set(fields)]
    .filter((field) => pinned.includes(field) && levelPath(field, source).every(hasOneMember))
    .map((field) => ({ field }));
  if (levels.length === 0) return node;
  // Each cell has one member, so the reduction only has to suit the type: vectors have no maximum.
  const isSum = node.kind === 'window' && 'reduce' in node.apply && node.apply.reduce === 'sum';
  return { kind: 'per', of: [node], levels, reduce: isSum ? 'sum' : 'max' };
}

function followField(field: string, { steps }: Drill): string {
  return steps.find(({ from }) => from === field)?.to ?? field;
}

/** Follows a name that can be a field or a hierarchy. A hierarchy covers its levels already. */
function followName(name: string, drill: Drill): string {
  return drill.source.hierarchies.has(name) ? name : followField(name, drill);
}

/** In a list that names the drilled group, the levels that the drill passed become the current one. */
function followList(fields: readonly string[], { steps }: Drill): string[] {
  const named = steps.filter(({ from }) => fields.includes(from));
  const followed = fields.map(
    (field) => named.find(({ passed }) => passed.includes(field))?.to ?? field,
  );
  return [...new Set(followed)];
}

function fieldsOf(groups: readonly Group[]): string[] {
  return groups.map(({ field }) => field);
}

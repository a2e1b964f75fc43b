import type { Condition, Expression } from '../../scan/expression';
import type { Aggregate, Scan } from '../../scan/scan';
import {
  canonical,
  distinct,
  expressionsOf,
  indexOfPart,
  joinConditions,
  mapTests,
  requiredJoins,
} from '../../scan/walk';
import { partialsOf } from '../tiles/partials';
import { rewriteForTile } from '../tiles/rewrite-for-tile';
import { onFinerTime } from './coarser-time';
import { readsAny, type Member } from './member';

/** How one member is read from the cells of a pass. */
export interface Reading {
  readonly member: Member;
  /** The member on the pass's cells. Its last aggregate counts the rows under its own filter. */
  readonly scan: Scan;
  /** Whether each cell of the pass is a cell of the member, so that columns need only be picked. */
  readonly isDirect: boolean;
}

/** One scan that answers several. */
export interface Pass {
  readonly scan: Scan;
  readonly readings: readonly Reading[];
}

const COUNT: Aggregate = { aggregation: 'count' };

/** Builds the one scan that answers members with the same rows, or undefined if there is none. */
export function passOf(members: readonly Member[]): Pass | undefined {
  const { branch, table, where: firstWhere } = members[0]!.scan;
  const joins = distinct(members.flatMap(({ scan }) => scan.joins));
  if (new Set(joins.map(({ as }) => as)).size < joins.length) return undefined;

  const where = firstWhere.filter((condition) =>
    members.every(({ scan }) => indexOfPart(condition, scan.where) >= 0),
  );
  const rows = { ...(branch !== undefined && { branch }), table, joins, where, aggregates: [] };
  const fixed = members.find((member) => !member.isAdditive);
  const needed = canonical(members.flatMap((member) => member.groups));
  const cells: Scan = { ...rows, groups: fixed?.groups ?? finestOf(needed, rows) };
  if (!needed.every((group) => canCompute(group, cells))) return undefined;

  const hasSameCells = (member: Member): boolean =>
    member.lookups.length === 0 && isSameSet(member.scan.groups, cells.groups);
  const isUniform = members.every(
    (member) => hasSameCells(member) && member.scan.where.length === where.length,
  );
  if (!members.every((member) => member.isAdditive || hasSameCells(member))) return undefined;

  const readings = members.map((member) =>
    readingOf(member, cells, isUniform || !member.isAdditive),
  );
  const parts = { ...cells, aggregates: canonical(readings.flatMap(aggregatesOf)) };
  return { scan: { ...parts, joins: requiredJoins(expressionsOf(parts), joins) }, readings };
}

/** Drops the groups that can be computed from the others, as a month can from a day. */
function finestOf(
  groups: readonly Expression[],
  rows: Omit<Scan, 'groups'>,
): readonly Expression[] {
  return groups.reduce((kept, group) => {
    if (group.kind === 'column') return kept;
    const others = kept.filter((other) => other !== group);
    return canCompute(group, { ...rows, groups: others }) ? others : kept;
  }, groups);
}

function canCompute(group: Expression, cells: Scan): boolean {
  if (indexOfPart(group, cells.groups) >= 0) return true;
  return !!rewriteForTile({ ...cells, groups: [onFinerTime(group, cells.groups)] }, cells);
}

function isSameSet(a: readonly Expression[], b: readonly Expression[]): boolean {
  return (
    a.every((part) => indexOfPart(part, b) >= 0) && b.every((part) => indexOfPart(part, a) >= 0)
  );
}

/** A condition of the member's own selects cells if it can, and otherwise narrows its aggregates. */
function readingOf(member: Member, cells: Scan, isDirect: boolean): Reading {
  const { scan } = member;
  const onCells: Condition[] = [];
  const onRows: Condition[] = [];
  for (const condition of scan.where) {
    if (indexOfPart(condition, cells.where) >= 0) continue;
    const rewritten = mapTests(condition, (test) => ({
      ...test,
      of: onFinerTime(test.of, cells.groups),
    }));
    const selectsCells =
      !isDirect && rewriteForTile({ ...cells, where: [...cells.where, rewritten] }, cells);
    if (selectsCells) onCells.push(rewritten);
    else onRows.push(condition);
  }
  const narrow = (aggregate: Aggregate): Aggregate => {
    if (onRows.length === 0) return aggregate;
    const conditions = aggregate.where ? [...onRows, aggregate.where] : onRows;
    return { ...aggregate, where: joinConditions('and', conditions) };
  };
  return {
    member,
    isDirect,
    scan: {
      ...cells,
      where: [...cells.where, ...onCells],
      groups: scan.groups.map((group) => onFinerTime(group, cells.groups)),
      aggregates: [...scan.aggregates, COUNT].map(narrow),
    },
  };
}

/** What the provider must compute for a reading. A lookup's column needs only a count of rows. */
function aggregatesOf({ member, scan, isDirect }: Reading): readonly Aggregate[] {
  if (isDirect) return scan.aggregates;
  return partialsOf(scan.aggregates)!.map((partial) =>
    partial.of && readsAny(partial.of, member.lookups) ? rowCountOf(partial) : partial,
  );
}

/** The count of the rows that an aggregate reads. */
export function rowCountOf({ where }: Aggregate): Aggregate {
  return where ? { ...COUNT, where } : COUNT;
}

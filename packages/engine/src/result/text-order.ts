import type { MeasureNode } from '../language/measure/node';
import { nodesOf } from '../language/measure/walk-node';
import type { Query } from '../language/query/query';
import type { Result, ResultColumn } from '../language/query/result';
import { collatorOf, type TextComparator } from '../language/value/compare';
import type { Source } from '../model/source';

/** Returns a column's comparator, or undefined if it is sorted as providers sort it. */
export type TextOrder = (column: ResultColumn) => TextComparator | undefined;

/** How a query sorts each column of text: by its field's comparator, or else by the locale. */
export function textOrderOf(query: Query, source: Source, locale: string): TextOrder {
  return ({ type, field }) => {
    if (type !== 'string' || field === undefined) return undefined;
    const own = source.fields.get(field)?.compare;
    if (own || !query.collate) return own;
    // No value depends on the locale, so a running total is shown in the order in which it runs.
    const measures = Object.values(query.measures ?? {});
    const hasWindow = measures.some(({ node }) => runsAlong(node, field, source));
    return hasWindow ? undefined : collatorOf(locale);
  };
}

function runsAlong(measure: MeasureNode | undefined, field: string, source: Source): boolean {
  return (measure ? nodesOf(measure) : []).some((node) => {
    if (node.kind === 'named')
      return runsAlong(source.measures.get(node.name)?.node, field, source);
    if (!('along' in node)) return false;
    const { along } = node;
    return along === field || source.hierarchies.get(along)?.levels.includes(field);
  });
}

/** Adds `memberOrder` to a result that has several groups, and a comparator for any of them. */
export function withMemberOrder(result: Result, textOrder: TextOrder): Result {
  const groups = result.columns.filter(({ role }) => role === 'group');
  if (groups.length < 2) return result;
  const entries = groups.flatMap((group): [string, string[]][] => {
    const compare = textOrder(group);
    if (!compare) return [];
    const members = [...new Set(result.rows.map((row) => row[group.name]))];
    const texts = members.filter((member) => typeof member === 'string');
    return [[group.name, texts.sort().sort(compare)]];
  });
  return entries.length > 0 ? { ...result, memberOrder: Object.fromEntries(entries) } : result;
}

/** The position of each of a group's members in `memberOrder`, if the result has it. */
export function memberRanks(
  { memberOrder = {} }: Pick<Result, 'memberOrder'>,
  { name }: ResultColumn,
): ReadonlyMap<unknown, number> | undefined {
  if (!Object.hasOwn(memberOrder, name)) return undefined;
  return new Map(memberOrder[name]!.map((member, rank) => [member, rank]));
}

import { ImkitError, quote } from '../../language/error';
import { toFilter } from '../../language/filter/to-filter';
import { groupName, type Group } from '../../language/group/group';
import type { Calendar } from '../../language/time/calendar';
import { checkNotList } from '../../model/fields/list-field';
import { spanOf } from '../../model/fields/value-span';
import { fieldOf, type Source } from '../../model/source';
import type { Join } from '../../scan/scan';
import { bindGroup, type BoundGroup } from '../bind-group';

/**
 * Builds the two groups that grouping a field into sets produces: the set and the member. Sets can
 * overlap, so the source is joined to a table of (set, member) pairs. Only scans that group by the
 * set include that join.
 */
export function joinSets(
  group: Group,
  base: Source,
  calendar: Calendar,
): { source: Source; groups: BoundGroup[] } {
  const name = groupName(group);
  const field = checkNotList(fieldOf(base, group.field), 'in a group with sets');
  if (field.derived) {
    throw new ImkitError(
      'INVALID_GROUP',
      `Cannot group ${quote(field.name)} into sets: it is derived by a function. Use the field behind it.`,
    );
  }
  const sets = new Map(
    Object.entries(group.sets ?? {}).map(([set, values]) => {
      const members = toFilter({ field: field.name, values }).values.map((value) =>
        value === null ? null : spanOf(field, value, calendar).start,
      );
      return [set, [...new Set(members)]];
    }),
  );
  const pairs = [...sets].flatMap(([set, members]) => members.map((member) => ({ set, member })));
  const as = `sets of ${name}`;
  const join: Join = {
    as,
    type: 'inner',
    table: {
      kind: 'values',
      columns: [
        { name: 'set', type: 'string', values: pairs.map(({ set }) => set) },
        { name: 'member', type: field.type, values: pairs.map(({ member }) => member) },
      ],
    },
    on: [
      {
        left: field.expression,
        right: { kind: 'column', type: field.type, name: 'member', join: as },
        ...(pairs.some(({ member }) => member === null) && { nullsMatch: true }),
      },
    ],
  };
  return {
    source: {
      ...base,
      joins: [...base.joins, join],
      onDemand: new Set([...(base.onDemand ?? []), join]),
    },
    groups: [
      {
        column: { name, label: name, role: 'group', type: 'string' },
        expression: { kind: 'column', type: 'string', name: 'set', join: as },
        sets,
      },
      { ...bindGroup({ field: field.name }, base, calendar), sets },
    ],
  };
}

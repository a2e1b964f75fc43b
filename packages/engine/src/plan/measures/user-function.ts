import { quote } from '../../language/error';
import { toPublicValue } from '../../language/value/public-value';
import { isTime } from '../../language/value/value';
import type { Cells } from '../cells';
import type { Scope } from '../scope';
import type { Planned } from './planned';

/** A cell's coordinates, for an error. */
export function describeCell(cells: Cells, cell: number, { groups }: Scope): string {
  const members = groups.map((group) => {
    const member = toPublicValue(cells.key(group).valueAt(cell), group.expression.type);
    return `${group.column.name} = ${group.isRemainder ? 'Other' : quote(member)}`;
  });
  return members.join(', ') || 'the grand total';
}

/** A measure's values as users' functions have them. */
export function readPublic(planned: Planned, cells: Cells): readonly unknown[] {
  const { type } = planned;
  const values = planned.read(cells);
  return type && (isTime(type) || type === 'vector')
    ? values.map((value) => toPublicValue(value, type))
    : values;
}

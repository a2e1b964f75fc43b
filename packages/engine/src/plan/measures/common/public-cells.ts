import { quote } from '../../../language/error';
import { toPublicValue } from '../../../language/value/public-value';
import { isTime } from '../../../language/value/value';
import type { Cells } from '../../cells';
import type { Scope } from '../../scope';
import type { PlannedMeasure } from './planned-measure';

/** Describes a cell's coordinates, for error messages. */
export function describeCell(cells: Cells, cell: number, { groups }: Scope): string {
  const members = groups.map((group) => {
    const member = toPublicValue(cells.key(group).valueAt(cell), group.expression.type);
    return `${group.column.name} = ${group.isOther ? 'Other' : quote(member)}`;
  });
  return members.join(', ') || 'the grand total';
}

/**
 * Reads a measure in the form that users' functions receive: ISO text for times, arrays for
 * vectors.
 */
export function readAsRowValues(planned: PlannedMeasure, cells: Cells): readonly unknown[] {
  const { type } = planned;
  const values = planned.read(cells);
  return type && (isTime(type) || type === 'vector')
    ? values.map((value) => toPublicValue(value, type))
    : values;
}

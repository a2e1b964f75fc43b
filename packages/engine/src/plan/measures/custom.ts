import { ImkitError } from '../../language/error';
import type { NodeOf } from '../../language/measure/node';
import { toPublicValue } from '../../language/value/public-value';
import { isMissing } from '../../scan/columns/read-cell';
import { pick } from '../../scan/columns/sort-rows';
import { narrowed } from '../scope';
import { callInCell, toScanValue } from './call-function';
import type { Context, Planned } from './planned';
import { readPublic } from './user-function';

/** Plans a kind of measure of a user's own, which is given all the cells of its scope at once. */
export function planCustom(
  { inputs, evaluate, type }: NodeOf<'custom'>,
  context: Context,
): Planned {
  const { owner, planner } = context;
  const scope = narrowed(context.scope);
  const planned = inputs.map(([, input]) => context.plan(input, { scope }));
  const listed = planner.cells(scope);
  const groups = scope.groups.filter(({ isRemainder }) => !isRemainder);
  return {
    type,
    read(cells) {
      const all = listed();
      const columns = planned.map((input) => readPublic(input, all));
      const given = Array.from({ length: all.count }, (_, cell) => ({
        members: Object.fromEntries(
          groups.map((group) => [
            group.column.name,
            toPublicValue(all.key(group).valueAt(cell), group.column.type),
          ]),
        ),
        values: Object.fromEntries(inputs.map(([name], i) => [name, columns[i]![cell]])),
      }));
      const place = (): string =>
        `the cells by ${groups.map(({ column }) => column.name).join(', ') || 'no group'}`;
      const returned = callInCell(owner, evaluate, [given], place);
      if (!Array.isArray(returned) || returned.length !== all.count) {
        throw new ImkitError(
          'FUNCTION_FAILED',
          `${owner} must give an array with one value for each of its ${all.count} cells.`,
        );
      }
      const values = Array.from(returned, (value: unknown) =>
        type ? toScanValue(value, type, owner) : isMissing(value) ? null : value,
      );
      return pick(values, cells.locate(all, scope.groups));
    },
  };
}

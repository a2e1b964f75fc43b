import { ImkitError } from '../../language/error';
import type { NodeOf } from '../../language/measure/node';
import { toPublicValue } from '../../language/value/public-value';
import { isMissing } from '../../scan/columns/read-cell';
import { pick } from '../../scan/columns/sort-rows';
import { promoteMeasureFilters } from '../scope';
import { callUserFunction, toScanValue } from './common/call-user-function';
import type { MeasureContext, PlannedMeasure } from './common/planned-measure';
import { readAsRowValues } from './common/public-cells';

/** Plans a `customMeasure()`, whose function receives all the cells of its scope at once. */
export function planCustom(
  { inputs, evaluate, type }: NodeOf<'custom'>,
  context: MeasureContext,
): PlannedMeasure {
  const { errorSubject, planner } = context;
  const scope = promoteMeasureFilters(context.scope);
  const planned = inputs.map(([, input]) => context.plan(input, { scope }));
  const listCells = planner.cells(scope);
  const groups = scope.groups.filter(({ isOther }) => !isOther);
  return {
    type,
    read(cells) {
      const all = listCells();
      const columns = planned.map((input) => readAsRowValues(input, all));
      const given = Array.from({ length: all.count }, (_, cell) => ({
        members: Object.fromEntries(
          groups.map((group) => [
            group.column.name,
            toPublicValue(all.key(group).valueAt(cell), group.column.type),
          ]),
        ),
        values: Object.fromEntries(inputs.map(([name], i) => [name, columns[i]![cell]])),
      }));
      const describeLocation = (): string =>
        `the cells by ${groups.map(({ column }) => column.name).join(', ') || 'no group'}`;
      const returned = callUserFunction(errorSubject, evaluate, [given], describeLocation);
      if (!Array.isArray(returned) || returned.length !== all.count) {
        throw new ImkitError(
          'FUNCTION_FAILED',
          `${errorSubject} must give an array with one value for each of its ${all.count} cells.`,
        );
      }
      const values = Array.from(returned, (value: unknown) =>
        type ? toScanValue(value, type, errorSubject) : isMissing(value) ? null : value,
      );
      return pick(values, cells.locate(all, scope.groups));
    },
  };
}

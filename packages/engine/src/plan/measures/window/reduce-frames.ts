import type { AnyAggregator } from '../../../language/measure/aggregator';
import type { Reduction, NodeOf } from '../../../language/measure/node';
import { Cells } from '../../cells';
import type { Scope } from '../../scope';
import { AggregatorRunner } from '../aggregate/aggregator-runner';
import { planReduced, aggregatorFor } from '../aggregate/reduction';
import {
  withChanges,
  type MeasureContext,
  type PlannedMeasure,
  type WindowCells,
} from '../common/planned-measure';
import { describeCell } from '../common/public-cells';
import { rangeReducer } from './range-reducer';

/** The range of cells that a window aggregates for each requested cell. */
export interface WindowFrames {
  /** The indexes of the cells that have rows, in window order. Positions below index into it. */
  readonly order: Uint32Array;
  /** The requested cells that have a frame, in window order. The others are null. */
  readonly requested: Uint32Array;
  startOf(cell: number): number;
  /** The position after the last one of a cell's frame. */
  endOf(cell: number): number;
  /** The position of the cell itself, if it has rows. */
  positionOf(cell: number): number | undefined;
}

/** Where a window reads its inputs. */
interface WindowInputs {
  readonly context: MeasureContext;
  readonly scope: Scope;
  /** Lists the cells of `scope` that the frames of the requested cells can hold. */
  readonly listCells: (requested: Cells) => Cells;
  /** A time field whose offsets add the cells that have rows only in the other period. */
  readonly offsetField: string | undefined;
}

/** Plans a window's aggregate over the frames of each cell. */
export function planFrames(
  { of, excludeCurrent }: NodeOf<'window'>,
  reduction: Reduction | AnyAggregator,
  { context, scope, listCells, offsetField }: WindowInputs,
  framesOf: (cells: Cells, filled: Cells) => WindowFrames,
): PlannedMeasure {
  const extenders: WindowCells['extenders'] = [];
  const windowCells =
    offsetField === undefined ? undefined : { field: offsetField, groups: scope.groups, extenders };
  const { inputs, output } = planReduced(
    of,
    reduction,
    withChanges(context, { windowCells }),
    scope,
  );
  return {
    ...output,
    read(cells) {
      const filled = extenders.reduce((listed, extend) => extend(listed), listCells(cells));
      const columns = inputs.map((input) => input.read(filled));
      const frames = framesOf(cells, filled);
      const reduce = aggregatorFor(reduction, inputs[0]!, columns[0]!);
      const aggregator =
        typeof reduce === 'string' ? reduce : new AggregatorRunner(reduce, context.errorSubject);
      const reducer = rangeReducer(aggregator, inputs, columns, frames.order, (cell) =>
        describeCell(filled, cell, scope),
      );
      const values = Array<unknown>(cells.count).fill(null);
      let cell = 0;
      if (typeof aggregator !== 'string')
        aggregator.describeLocation = () => describeCell(cells, cell, context.scope);
      for (let i = 0; i < frames.requested.length; i++) {
        cell = frames.requested[i]!;
        const start = frames.startOf(cell);
        const end = Math.max(start, frames.endOf(cell));
        const current = excludeCurrent ? frames.positionOf(cell) : undefined;
        values[cell] = reducer(
          start,
          end,
          current !== undefined && current >= start && current < end ? current : undefined,
        );
      }
      return values;
    },
  };
}

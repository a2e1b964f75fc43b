import type { WindowFunction } from '../../../language/measure/node';
import type { WindowPartitions } from './window-partitions';

/** Reads `lag`, `lead`, `first` or `last` for each requested cell. */
export function navigate(
  partitions: WindowPartitions,
  values: readonly unknown[],
  { go, nonNull }: Extract<WindowFunction, { go: unknown }>,
): unknown[] {
  const ordered = Array.from(partitions.order, (cell) => values[cell] ?? null);
  const isForward = go === 'first' || (go !== 'last' && go > 0);
  const nearest = nonNull ? nearestValues(ordered, isForward) : undefined;
  const found = Array<unknown>(partitions.cellCount).fill(null);
  for (const cell of partitions.requested) {
    const steps = typeof go === 'number' ? go : partitions.stepsToEnd(cell, go);
    let position = partitions.find(cell, steps);
    if (nearest) {
      const next =
        nearest[isForward ? partitions.seek(cell, steps) : partitions.seek(cell, steps + 1) - 1] ??
        -1;
      position =
        next >= partitions.seek(cell, -Infinity) && next < partitions.seek(cell, Infinity)
          ? next
          : undefined;
    }
    found[cell] = position === undefined ? null : ordered[position];
  }
  return found;
}

/** For each position, the nearest non-null position at or beyond it in a direction, or -1. */
function nearestValues(values: readonly unknown[], isForward: boolean): Int32Array {
  const nearest = new Int32Array(values.length);
  for (let i = 0, last = -1; i < values.length; i++) {
    const position = isForward ? values.length - 1 - i : i;
    nearest[position] = last = values[position] === null ? last : position;
  }
  return nearest;
}

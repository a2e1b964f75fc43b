import { ImkitError, quote } from '@imkit/engine';
import type { InteractionManager, SavedFilter } from '@imkit/manager';
import { useReducer, useRef } from 'react';
import { useIsomorphicLayoutEffect } from './lifecycle';

/** The props of `IMProvider` for an app that owns the filters. */
export interface ControlledProps {
  /** The filters. A user's change lasts only if `onChange` passes it back here. */
  readonly value?: readonly SavedFilter[] | undefined;
  /** Called with the filters, as plain JSON, after each step: a click, a whole drag or an undo. */
  readonly onChange?: ((filters: readonly SavedFilter[]) => void) | undefined;
}

/** Throws if the props are malformed, or if the address would own the filters too. */
export function checkControlled({ value, onChange }: ControlledProps, hasUrl: boolean): void {
  const fail = (message: string): never => {
    throw new ImkitError('INVALID_OPTION', message);
  };
  if (onChange !== undefined && typeof onChange !== 'function')
    fail(`onChange is ${quote(onChange)}. Give a function.`);
  if (value === undefined) return;
  if (!Array.isArray(value)) fail(`value is ${quote(value)}. Give an array of filters, or [].`);
  if (hasUrl)
    fail('IMProvider has both value and url, but only one can own the filters. Keep one.');
}

/** Reports a manager's steps to `onChange`, and keeps its filters equal to `value`. */
export function useControlledFilters(manager: InteractionManager, props: ControlledProps): void {
  const latest = useRef(props);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  useIsomorphicLayoutEffect(() => {
    latest.current = props;
    manager.controlled.setValue(props.value);
  });
  useIsomorphicLayoutEffect(
    () =>
      manager.controlled.subscribe((filters) => {
        // A parent that refuses the change does not render, so this render takes the change back.
        if (latest.current.value) rerender();
        return latest.current.onChange?.(filters);
      }),
    [manager],
  );
}

import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

import { useFilters, useVisual } from '../src';
import { amountBy, settle } from './sales';

/** How often each component has rendered, by its id. */
export let renders = {};

const countRender = (id) => (renders[id] = (renders[id] ?? 0) + 1);

/** A chart of buttons, with its query written inline. A star marks a selected row. */
export function Chart({ id, groupBy, source = 'sales', ...options }) {
  const query = amountBy(groupBy, { source });
  const { status, error, result, select, isSelected } = useVisual({ id, query, ...options });
  countRender(id);
  return (
    <p data-testid={id}>
      {error?.message ?? (result ? '' : status)}
      {result?.rows.map((row) => {
        const name = Object.values(row).join(' ');
        return (
          <button key={name} onClick={() => select(row)}>
            {`${name}${isSelected(row) ? '*' : ''};`}
          </button>
        );
      })}
    </p>
  );
}

/** The values of the stored filters. */
export function Chips() {
  const filters = useFilters();
  countRender('chips');
  return (
    <p data-testid="chips">{filters.map(({ label, values }) => `${label} ${values};`).join('')}</p>
  );
}

export const text = (id) => screen.getByTestId(id).textContent;

export const loaded = () => act(settle);

export async function mount(element, options) {
  const view = render(element, options);
  await loaded();
  return view;
}

export async function click(label) {
  fireEvent.click(screen.getByText(label));
  await loaded();
}

export function resetRenders() {
  renders = {};
}

/** Mounts something that must fail, and gives the error. */
export function failure(element) {
  try {
    render(element);
  } catch (error) {
    console.error.mockClear();
    return error;
  }
}

beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  resetRenders();
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
});

afterEach(() => {
  cleanup();
  const warnings = console.error.mock.calls;
  vi.restoreAllMocks();
  expect(warnings).toEqual([]);
});

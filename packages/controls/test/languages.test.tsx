import { createEngine, filter } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import { createInteractionManager } from '@imkit/manager';
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react';
import type { ReactNode } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { DataTable, FilterBar, Slicer, TextSearch } from '../src';

const rows = ['Berlin', 'Zürich', 'eBay', 'Ägypten'].map((city) => ({ city }));
const textsOf = (elements: HTMLElement[]): unknown[] => elements.map(({ title }) => title);

function show(children: ReactNode): ReturnType<typeof createInteractionManager> {
  const engine = createEngine({ locale: 'de-DE', sources: { s: rows } });
  const manager = createInteractionManager({ engine });
  render(<IMProvider manager={manager}>{children}</IMProvider>);
  return manager;
}

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

test("a slicer, a table and a chip list text in the locale's order", async () => {
  const manager = show(
    <>
      <FilterBar />
      <Slicer id="slicer" source="s" field="city" limit={2} />
      <DataTable id="table" source="s" orderBy={[{ field: 'city' }]} limit={3} />
    </>,
  );
  expect(textsOf(await screen.findAllByRole('option'))).toEqual(['Ägypten', 'Berlin']);
  expect(textsOf(await screen.findAllByRole('gridcell'))).toEqual(['Ägypten', 'Berlin', 'eBay']);
  await act(() => manager.updateFilters([{ ...filter('city').in('Zürich', 'eBay'), source: 's' }]));
  expect(screen.getByRole('button', { name: 'city in eBay, Zürich' })).toBeDefined();
});

test('a search waits for an input method to commit, whatever keys it uses', async () => {
  const manager = show(<TextSearch id="search" source="s" field="city" />);
  const box = await screen.findByRole('searchbox');
  const valuesAfterPause = async (): Promise<unknown[]> => {
    await act(() => vi.advanceTimersByTimeAsync(1000));
    return manager.getState().filters.flatMap(({ values }) => values);
  };
  vi.useFakeTimers();
  fireEvent.compositionStart(box);
  fireEvent.change(box, { target: { value: 'とう' } });
  fireEvent.keyDown(box, { key: 'Enter', isComposing: true });
  expect(await valuesAfterPause()).toEqual([]);

  fireEvent.change(box, { target: { value: '東京' } });
  fireEvent.compositionEnd(box);
  expect(await valuesAfterPause()).toEqual(['東京']);

  // Escape discards the uncommitted text.
  fireEvent.compositionStart(box);
  fireEvent.change(box, { target: { value: '東京と' } });
  expect(await valuesAfterPause()).toEqual(['東京']);
  fireEvent.keyDown(box, { key: 'Escape', keyCode: 229 });
  fireEvent.change(box, { target: { value: '東京' } });
  fireEvent.compositionEnd(box);
  await valuesAfterPause();
  await act(() => manager.undo());
  expect(await valuesAfterPause()).toEqual([]);
});

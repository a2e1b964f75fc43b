import { createEngine } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import { createInteractionManager } from '@imkit/manager';
import { act, configure, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { TimeRangeFilter } from './range-filter';

configure({ asyncUtilTimeout: 10_000 });

test('a slider takes a coarser scale when rows arrive, and keeps its filter', async () => {
  const engine = createEngine({ sources: { sales: [] } });
  const manager = createInteractionManager({ engine });
  const load = (...days) =>
    act(async () =>
      engine.setSource(
        'sales',
        days.map((day) => ({ day })),
      ),
    );
  const upperIs = (text) =>
    waitFor(() => expect(screen.getAllByRole('slider')[1].ariaValueText).toBe(text));
  render(
    <IMProvider manager={manager}>
      <TimeRangeFilter id="days" source="sales" field="day" />
    </IMProvider>,
  );
  await screen.findByText('No data to show');

  await load('2024-01-01', '2024-02-01');
  await upperIs('Feb 1, 2024');
  const upper = screen.getAllByRole('slider')[1];
  fireEvent.change(upper, { target: { value: 31 } });
  await waitFor(() => expect(manager.getFilters()).toHaveLength(1));
  const filters = manager.getFilters();

  await load('1924-01-01', '2030-02-01');
  await upperIs('2024');
  expect(manager.getFilters()).toEqual(filters);
});

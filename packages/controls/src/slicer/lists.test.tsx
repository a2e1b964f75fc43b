import { count, createEngine } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import { createInteractionManager, describeFilter } from '@imkit/manager';
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Slicer } from './slicer';

test('a slicer on a list matches any or all, and a link keeps the choice', async () => {
  const data = [{ tags: ['red', 'blue'] }, { tags: ['red'] }, { tags: ['green'] }];
  const engine = createEngine({ sources: { posts: { data, fields: { tags: { list: true } } } } });
  const im = createInteractionManager({ engine });
  const total = im.register({ id: 'total', query: { source: 'posts', measures: { n: count() } } });
  total.subscribe(() => undefined);
  render(
    <IMProvider manager={im}>
      <Slicer id="tags" source="posts" field="tags" match="all" />
    </IMProvider>,
  );
  const shows = (n: number) =>
    waitFor(() => expect(total.getState().result?.rows).toEqual([{ n }]));
  const option = (name: RegExp) => screen.findByRole('option', { name });
  fireEvent.click(await option(/red/));
  await shows(2);
  fireEvent.click(await option(/blue/));
  await shows(1);
  const saved = im.getLink();
  expect(describeFilter(im.getFilters()[0]!, engine).operation).toBe('has all of');

  fireEvent.click(screen.getByRole('switch', { name: 'Match all' }));
  await shows(2);
  await im.restore(saved);
  await shows(1);

  await im.deleteAllFilters();
  fireEvent.change(screen.getByRole('searchbox'), { target: { value: 'blu' } });
  await waitFor(() => expect(screen.getAllByRole('option')).toHaveLength(1));
});

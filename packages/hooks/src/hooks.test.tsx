import { filter } from '@imkit/engine';
import { createInteractionManager } from '@imkit/manager';
import { act, renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { amountBy, salesEngine } from '../test/sales';
import { loaded } from '../test/visuals';
import {
  IMProvider,
  useDrill,
  useFilters,
  useHistory,
  useIgnoredFilters,
  useIMEvent,
  useInteractionManager,
} from '.';

const FR = filter('country').in('FR');
const A = filter('product').in('A');

async function mountHook(hook, options) {
  const im = createInteractionManager({ ...options, engine: salesEngine().engine });
  im.register({ id: 'visits', query: amountBy([], { source: 'visits' }) });
  await im.idle();
  const spy = vi.fn(hook);
  const wrapper = ({ children }) => <IMProvider manager={im}>{children}</IMProvider>;
  const view = renderHook(spy, { wrapper });
  const send = (...filters) => act(() => im.updateFilters(filters));
  return { ...view, im, send, renders: () => spy.mock.calls.length };
}

test('useInteractionManager does not re-render with the filters', async () => {
  const { im, result, send, renders } = await mountHook(useInteractionManager);
  await send(FR);
  expect([result.current === im, renders()]).toEqual([true, 1]);
});

test('useFilters has the disabled ones too', async () => {
  const { im, result, send } = await mountHook(useFilters);
  await send(FR);
  await act(() => im.removeFilter(FR, { disable: true }));
  expect(result.current).toMatchObject([{ ...FR, disabled: true }]);
});

test('useHistory re-renders only when what is possible changes', async () => {
  const { result, send, renders } = await mountHook(useHistory);
  await send(FR);
  await send(A);
  expect([result.current.canUndo, result.current.canRedo, renders()]).toEqual([true, false, 2]);
  await act(result.current.undo);
  await act(result.current.undo);
  expect(result.current).toMatchObject({ canUndo: false, canRedo: true });
  await act(result.current.redo);
  expect(result.current.canUndo).toBe(true);
});

test('useDrill follows a visual that registers later, and only its drill', async () => {
  const drill = { geo: { group1: ['country', 'city'] } };
  const { im, result, send, renders } = await mountHook(() => useDrill('geo'), { drill });
  expect(result.current).toMatchObject({ level: 0, path: [] });
  act(() => void im.register({ id: 'geo', query: amountBy('country') }));
  await loaded();
  await send(FR);
  await send(A);
  expect(renders()).toBe(3);
  expect(result.current).toMatchObject({
    level: 1,
    path: ['country', 'city'],
    breadcrumbs: [{ label: 'All' }, { label: 'FR' }],
  });
  await act(() => result.current.drillUp());
  expect([result.current.level, im.getFilters().length]).toEqual([0, 1]);
});

test('useIgnoredFilters lists the filters that do not reach a visual', async () => {
  const { result, send, renders } = await mountHook(() => useIgnoredFilters('visits'));
  await send(FR);
  expect([result.current, renders()]).toEqual([[], 1]);
  await send(A);
  expect(result.current).toMatchObject([A]);
});

test('useIMEvent calls the newest listener, until unmount', async () => {
  const received = [];
  const useListener = (tag) =>
    useIMEvent('filter:added', ({ filters }) => received.push([tag, filters.length]));
  const { rerender, unmount, send } = await mountHook(useListener);
  rerender('newest');
  await send(FR);
  unmount();
  await send(A);
  expect(received).toEqual([['newest', 1]]);
});

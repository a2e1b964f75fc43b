import { filter } from '@imkit/engine';
import { act } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, test } from 'vitest';
import { salesEngine } from '../test/sales';
import { Chart, click, failure, loaded, mount, text } from '../test/visuals';
import { IMProvider, useInteractionManager } from '.';

const drill = { bars: { group1: ['country', 'city'] } };
const US = filter('country').in('US');

async function perform(action) {
  await act(async () => action());
  await loaded();
}

/** A dashboard whose parent stores what `answer` returns, or nothing if that is undefined. */
async function controlled(answer = (filters) => filters, { start = [], ...props } = {}) {
  const { engine } = salesEngine();
  const app = { changes: [] };
  function Probe() {
    app.im = useInteractionManager();
    return null;
  }
  function Parent() {
    const [value, setValue] = useState(start);
    app.set = (next) => perform(() => setValue(next));
    function onChange(filters) {
      app.changes.push(filters);
      const next = answer(filters);
      if (next) setValue(next);
    }
    return (
      <IMProvider {...{ engine, drill, onChange, ...props }} value={[...value]}>
        <Probe />
        <Chart id="bars" groupBy="country" />
        <Chart id="kpi" />
      </IMProvider>
    );
  }
  await mount(
    <StrictMode>
      <Parent />
    </StrictMode>,
  );
  app.run = (name) => perform(() => app.im[name]());
  app.state = () => [text('kpi'), app.im.getState().canUndo, app.im.getState().canRedo];
  return app;
}

test('an accepted click drills, and undo and redo are reported', async () => {
  const app = await controlled();
  await click('FR 7;');
  expect([text('bars'), ...app.state()]).toEqual(['Lyon 4;Paris 3;', '7;', true, false]);
  await app.run('undo');
  expect(app.state()).toEqual(['63;', false, true]);
  await app.run('redo');
  expect(app.state()).toEqual(['7;', true, false]);
  expect(app.changes.map((each) => each.flatMap(({ values }) => values))).toEqual([
    ['FR'],
    [],
    ['FR'],
  ]);
});

test('a refused change is taken back with its undo step, whatever the restrictions', async () => {
  const restrictions = [{ filter: 'city', remove: false }];
  const app = await controlled(() => undefined, { start: [US], restrictions });
  expect([text('bars'), app.changes]).toEqual(['Austin 16;Boston 8;', []]);
  await click('Boston 8;');
  expect([text('bars'), ...app.state()]).toEqual(['Austin 16;Boston 8;', '24;', false, false]);
  expect(app.changes).toHaveLength(1);
});

test('an amended change is one step', async () => {
  const app = await controlled((filters) => (filters.length > 0 ? [US] : []));
  await click('FR 7;');
  expect([text('bars'), app.changes.length]).toEqual(['Austin 16;Boston 8;', 1]);
  await app.run('undo');
  expect(app.state()).toEqual(['63;', false, true]);
});

test("the parent's own value is a step, and an undo that it accepts late can be redone", async () => {
  const app = await controlled(() => undefined);
  await app.set([US]);
  expect([...app.state(), app.changes]).toEqual(['24;', true, false, []]);
  await app.run('undo');
  expect(app.state()).toEqual(['24;', true, false]);
  await app.set(app.changes[0]);
  expect(app.state()).toEqual(['63;', false, true]);
});

test('a parent that stores only fields and values keeps the highlight', async () => {
  await controlled((all) => all.map(({ field, values }) => ({ field, values })), { drill: {} });
  await click('FR 7;');
  expect(text('bars')).toBe('DE 32;FR 7*;US 24;');
});

test('a value that is no list, or comes with url, is refused', () => {
  const { engine } = salesEngine();
  expect(failure(<IMProvider engine={engine} value={US} />).message).toContain('an array');
  expect(failure(<IMProvider engine={engine} value={[]} url />).message).toContain('Keep one');
});

import { count, filter } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column } from '../table';

const x = filter('x');

export const nulls: Topic = (open) => {
  it('tells apart null, empty text and text that looks like null', async () => {
    const t = await open(column('string', null, null, '', '<NULL>'));
    expect(await t.rows({ groupBy: 'x', measures: { n: count() } })).toEqual([
      ['', 1],
      ['<NULL>', 1],
      [null, 2],
    ]);
    expect(await t.matchingValues(x.in(null))).toEqual([null, null]);
    expect(await t.matchingValues(x.equal(null))).toEqual([null, null]);
    expect(await t.matchingValues(x.in(''))).toEqual(['']);
    expect(await t.matchingValues(x.in('<NULL>'))).toEqual(['<NULL>']);
    expect(await t.count(x.in(null, ''))).toBe(3);
  });

  it('keeps null through an exclusion unless it is named', async () => {
    const t = await open(column('string', 'a', 'b', null));
    expect(await t.matchingValues(x.notIn('a'))).toEqual(['b', null]);
    expect(await t.matchingValues(x.notIn('a', null))).toEqual(['b']);
    expect(await t.matchingValues(x.notIn(null))).toEqual(['a', 'b']);
  });

  it('keeps the three states of a boolean', async () => {
    const t = await open(column('boolean', true, false, null));
    expect(await t.matchingValues()).toEqual([false, true, null]);
    expect(await t.matchingValues(x.in(false))).toEqual([false]);
    expect(await t.matchingValues(x.notIn(true))).toEqual([false, null]);
  });

  it('keeps null through the exclusion of a day', async () => {
    const t = await open(column('datetime', '2024-01-01T10:00', '2024-01-02T10:00', null));
    expect(await t.matchingValues(x.notIn('2024-01-01'))).toEqual([
      '2024-01-02T10:00:00.000Z',
      null,
    ]);
  });

  it('matches null with no pattern and no range', async () => {
    const t = await open(column('string', '', null));
    expect(await t.matchingValues(x.like('%'))).toEqual(['']);
    expect(await t.matchingValues(x.lt('z'))).toEqual(['']);
  });
};

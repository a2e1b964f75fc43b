import { filter, max, min } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column } from '../table';

const x = filter('x');

export const text: Topic = (open) => {
  it('matches patterns in their letter case, or in any', async () => {
    const t = await open(column('string', 'Paris', 'Paris MGM', 'paris', 'Parks'));
    expect(await t.matchingValues(x.like('Paris%'))).toEqual(['Paris', 'Paris MGM']);
    expect(await t.matchingValues(x.like('Par_s'))).toEqual(['Paris', 'Parks']);
    expect(await t.matchingValues(x.likei('paRis%'))).toEqual(['Paris', 'Paris MGM', 'paris']);
    expect(await t.matchingValues(x.equal('paris'))).toEqual(['paris']);
    expect(await t.matchingValues(x.equali('PARIS'))).toEqual(['Paris', 'paris']);
    expect(await t.matchingValues(x.contains('s mg'))).toEqual(['Paris MGM']);
  });

  it('folds the case of letters beyond ASCII', async () => {
    const t = await open(column('string', 'ÉTÉ', 'ete', 'ΟΔΟΣ'));
    expect(await t.matchingValues(x.equali('été'))).toEqual(['ÉTÉ']);
    expect(await t.matchingValues(x.contains('οσ'))).toEqual(['ΟΔΟΣ']);
  });

  it('takes an emoji as one character and a line break as any other', async () => {
    const t = await open(column('string', '😀', 'ab', 'a\nb'));
    expect(await t.matchingValues(x.like('_'))).toEqual(['😀']);
    expect(await t.matchingValues(x.like('a_b'))).toEqual(['a\nb']);
  });

  it('selects values with special characters as they are', async () => {
    const values = ["it's", 'a\\', '50%', '500', '$1', '?', '"', "'); DROP TABLE t; --"];
    const t = await open(column('string', ...values));
    for (const value of values) {
      expect(await t.matchingValues(x.in(value))).toEqual([value]);
      expect(await t.matchingValues(x.equali(value))).toEqual([value]);
    }
  });

  it('gives no meaning to wildcards outside patterns, or when they are escaped', async () => {
    const t = await open(column('string', 'a\\', '50%', '500', 'a_b'));
    expect(await t.matchingValues(x.contains('%'))).toEqual(['50%']);
    expect(await t.matchingValues(x.contains('_'))).toEqual(['a_b']);
    expect(await t.matchingValues(x.contains('\\'))).toEqual(['a\\']);
    expect(await t.matchingValues(x.like('50\\%'))).toEqual(['50%']);
    expect(await t.matchingValues(x.like('a\\'))).toEqual(['a\\']);
  });

  it('orders and compares by code point', async () => {
    const t = await open(column('string', '😀', 'é', 'a ', 'a', '\uFF21', 'Z'));
    expect(await t.matchingValues()).toEqual(['Z', 'a', 'a ', 'é', '\uFF21', '😀']);
    expect(await t.matchingValues(x.gt('a').lt('😀'))).toEqual(['a ', 'é', '\uFF21']);
    expect(await t.rows({ measures: { first: min('x'), last: max('x') } })).toEqual([['Z', '😀']]);
  });
};

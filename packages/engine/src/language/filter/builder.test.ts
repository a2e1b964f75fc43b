import { expect, it } from 'vitest';
import { filter, toFilter } from '../../index';

it('builds plain data, even where a second end could follow', () => {
  const built = filter('delay').label('Delay').gt(5);
  expect(structuredClone(built)).toStrictEqual({
    field: 'delay',
    operation: 'GT',
    values: [5],
    label: 'Delay',
  });
});

it('combines two ends in either order', () => {
  const range = { field: 'delay', operation: 'GE,LT', values: [0, 60] };
  expect([filter('delay').ge(0).lt(60), filter('delay').lt(60).ge(0)]).toEqual([range, range]);
});

it('takes values one by one or as an array, and writes them as JSON can', () => {
  const values = ['1970-01-01T00:00:00.000Z', '9007199254740993', 7];
  expect(filter('x').in(new Date(0), 9007199254740993n, 7n).values).toEqual(values);
  expect(filter('x').in([new Date(0), 9007199254740993n, 7n]).values).toEqual(values);
});

it.each([
  [undefined, 'IN'],
  ['>=', 'GE'],
  ['=', 'EQUAL'],
  ['not in', 'NOT IN'],
])('reads the operation %s as %s', (operation, expected) => {
  expect(toFilter({ field: 'x', operation, values: [1] }).operation).toBe(expected);
});

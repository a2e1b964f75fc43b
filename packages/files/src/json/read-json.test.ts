import { expect, test } from 'vitest';
import { failure, read, typesOf, valuesOf } from '../../test/read';

test.each(
  Object.entries({
    'a list of objects': '[{"a":1,"b":"x"},\n {"b":"y","a":2}]',
    lines: '{"a":1,"b":"x"}\r\n\r\n{"a":2,"b":"y"}\r\n',
    'a list within an object':
      '{"count":2,"tags":["t"],"page":{"items":[{"a":1,"b":"x"},{"a":2,"b":"y"}]}}',
    'lists under a header': '[["a","b"],[1,"x"],[2,"y"]]',
    'lines of lists': '["a","b"]\n[1,"x"]\n[2,"y"]',
    'lists beside their names': '{"columns":["a","b"],"index":[0,1],"data":[[1,"x"],[2,"y"]]}',
    'a list for each column': '{"a":[1,2],"b":["x","y"]}',
    'a numbered object for each column': '{"a":{"0":1,"1":2},"b":{"0":"x","1":"y"}}',
    'comments and trailing commas': '// Made today\n[{"a":1,"b":"x",},{"a":2,"b":"\\u0079"},]',
  }),
)('%s is a table', async (_, content) => {
  expect(valuesOf(await read(content, { name: 'a.json' }))).toEqual({ a: [1, 2], b: ['x', 'y'] });
});

test('numbers keep their digits and their scale, and their point is never in doubt', async () => {
  const table = await read('[{"id":9007199254740993,"price":1.230,"zip":"01234"}]', {
    decimal: ',',
  });
  expect(valuesOf(table)).toEqual({ id: ['9007199254740993'], price: [1.23], zip: ['01234'] });
  expect(typesOf(table)).toEqual({ id: 'integer', price: 'number(3)', zip: 'string' });
});

test('objects become dotted columns, lists stay JSON, and absent members are null', async () => {
  const table = await read('[{"at":null},{"at":{"x":1},"tags":[ "a b", {"c": 1} ],"v":[1, 2]}]');
  expect(valuesOf(table)).toEqual({
    'at.x': [null, 1],
    tags: [null, '["a b",{"c":1}]'],
    v: [null, '[1,2]'],
  });
  expect(typesOf(table).v).toBe('vector');
});

test('several lists of rows are a question that path settles', async () => {
  const content = '{"users":[{"a":1}],"orders":[{"b":2}]}';
  const { option, choices } = await failure(content);
  expect([option, ...choices.map(({ value }) => value)]).toEqual(['path', 'users', 'orders']);
  expect(valuesOf(await read(content, choices[1].options))).toEqual({ b: [2] });
});

test.each([
  ['[{"a":1},\n{"a":2', 2, 'cut short'],
  ['[{"a":1},\n{"a":2}', 2, 'cut short'],
  ['[{"a":1}]\n[{"a":2}]', 2, 'needs the end of the file'],
  ['[{"a":1},\n\n{"a":tru}]', 3, '"tru", which is not JSON'],
  ['[{"a":1,"a":2}]', 1, 'has "a" twice'],
  ['[{"a":1},\n5]', 2, 'needs an object'],
  ['{"a":1}\n{"a":\n{"a":3}\n', 2, 'badRows'],
  ['a,b\n1,2', 1, 'where JSON needs [ or {'],
])('%j is refused at line %i', async (content, line, words) => {
  const error = await failure(content, { name: 'a.json' });
  expect(error.line).toBe(line);
  expect(error.message).toContain(words);
});

test('a line that is skipped leaves no value, type or column behind', async () => {
  const table = await read('{"a":1}\n{"a":"x","b":1,oops}\n{"c":2}\n', {
    name: 'a.jsonl',
    badRows: 'skip',
  });
  expect(valuesOf(table)).toEqual({ a: [1, null], c: [null, 2] });
  expect(table.skipped).toEqual([{ line: 2, reason: 'unreadable' }]);
});

test.each(['[', '{"a":'])('%s nested without end is refused', async (opening) => {
  expect(await failure(opening.repeat(100_000), { name: 'a.json' })).toMatchObject({
    code: 'FILE_TOO_LARGE',
  });
});

test('every list below the names is a row, even of nulls or of what looks like units', async () => {
  const table = await read('{"columns":[0,1],"data":[[null,"kg"],[null,null],[1,2]]}');
  expect(valuesOf(table)).toEqual({ 0: [null, null, 1], 1: ['kg', null, '2'] });
});

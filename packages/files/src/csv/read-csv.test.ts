import { describe, expect, test } from 'vitest';
import { failure, read, valuesOf } from '../../test/read';

const clean = { city: ['Köln', 'Oslo'], qty: [3, 12], price: [1.5, 20.25] };
const text = 'city,qty,price\nKöln,3,1.5\nOslo,12,20.25\n';
const body = text.slice(text.indexOf('\n') + 1);

describe('a file saved in another way gives the same table', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${text}`,
      'UTF-16 LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16 BE': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      'UTF-16 with no mark': Buffer.from(text, 'utf16le'),
      'windows-1252': Buffer.from(text, 'latin1'),
      semicolons: text.replaceAll(',', ';'),
      'semicolons and decimal commas': text.replaceAll(',', ';').replaceAll('.', ','),
      tabs: text.replaceAll(',', '\t'),
      pipes: text.replaceAll(',', '|'),
      'a sep= line': `sep=^\r\n${text.replaceAll(',', '^')}`,
      CRLF: text.replaceAll('\n', '\r\n'),
      CR: text.replaceAll('\n', '\r'),
      'no last line end': text.trim(),
      'quotes around everything': text.replace(/[^,\n]+/g, '"$&"'),
      'spaces around everything': text.replace(/[^,\n]+/g, ' $& '),
      'spaces outside quotes': text.replace(/[^,\n]+/g, ' "$&" '),
      'empty rows': `\n${text.replaceAll('\n', '\n,,\n  \n')}`,
      'a delimiter ending each line': text.replaceAll('\n', ',\n'),
      'a delimiter ending the header': `city,qty,price,\n${body}`,
      'a delimiter ending each row': `city,qty,price\n${body.replaceAll('\n', ',\n')}`,
      'an empty first column': text.replace(/^(?=.)/gm, ','),
      'a title': `Sales\n${text}`,
      'a title with commas': `Sales, by city, by day, in 2024\n\n${text}`,
      'titles padded by a spreadsheet': `Sales,,\nMade on,2024-05-01,\n,,\n${text}`,
      comments: `# Made today\n${text}# The end\n`,
      'a row of units': `city,qty,price\n,pcs,(EUR)\n${body}`,
      'comments that hold delimiters': `# Made, by hand, today\n${text}`,
      'a note below the totals': `${text}Total,15,21.75\nSource: our tills,,\n`,
      'a row of totals': `${text}Total,15,21.75\n`,
    }),
  )('%s', async (_, content) => {
    expect(valuesOf(await read(content))).toEqual(clean);
  });
});

test('lines that are left out are listed', async () => {
  const { skipped } = await read(`Sales\n\n${text}Total,15,21.75\n`);
  expect(skipped).toEqual([
    { line: 1, reason: 'title' },
    { line: 6, reason: 'total' },
  ]);
});

test.each([
  ['a,b\n"x, ""y""\r\nz",1\n', { a: ['x, "y"\nz'], b: [1] }],
  ['a,b\n5" nail,1\n', { a: ['5" nail'], b: [1] }],
  ['a\tb\n"Big" Al\t1\n', { a: ['"Big" Al'], b: [1] }],
  ['a,b\n="007",1\n', { a: ['007'], b: [1] }],
  ['a,A,,a,a_2\n1,2,3,4,5\n', { a: [1], A_3: [2], column_3: [3], a_4: [4], a_2: [5] }],
  [',a\n0,x\n1,y\n', { column_1: [0, 1], a: ['x', 'y'] }],
  ['id,tags\n1,a;b\n2,c;d\n', { id: [1, 2], tags: ['a;b', 'c;d'] }],
  ['price\n1,5\n2,25\n', { price: [1.5, 2.25] }],
  ['name\nAnn\n""\nBob\n', { name: ['Ann', null, 'Bob'] }],
  ['land,2020,2021\nNO,5,6\n', { land: ['NO'], 2020: [5], 2021: [6] }],
  ['firm,n\nBP,1\nEni,2\nTotal,7\n', { firm: ['BP', 'Eni', 'Total'], n: [1, 2, 7] }],
  ['#,name\n1,Ann\n', { '#': [1], name: ['Ann'] }],
  ['From:,2024-01-01\nTo:,2024-02-01\n\na,b\n1,2\n', { a: [1], b: [2] }],
  ['a,b\n', { a: [], b: [] }],
  ['grade,room\nK,A\n1,101\n', { grade: ['K', '1'], room: ['A', '101'] }],
  ['Stock\nitem,2024-01-31\nnail,5\n', { item: ['nail'], '2024-01-31': [5] }],
  ['Our staff in Oslo,\nname,team\nAnn,red\n', { name: ['Ann'], team: ['red'] }],
])('%j is read as %j', async (content, values) => {
  expect(valuesOf(await read(content))).toEqual(values);
});

test('a column may have the name of a property of every object', async () => {
  const { columns } = await read('__proto__,constructor\n1,2\n', { columns: {} });
  expect(columns.map(({ name }) => name)).toEqual(['__proto__', 'constructor']);
});

test.each([
  ['a,b\n"x\ny",1\n2\n3,4,5\n', 4, 'has 1 field where the header has 2. In all, 2 rows are faulty'],
  ['a,b\n1,2,3\n4,5,6\n', 2, 'has 3 fields where the header has 2'],
  ['a,b\nx,y,z\nu,v,w\n', 2, 'has 3 fields where the header has 2'],
  ['a,b,c\n1,2,3\n4,5', 3, 'may be cut short'],
  ['a,b\n1,2\n3,"four', 3, 'opens a quote that is never closed'],
  ['a,b\n1,"x \\"y\\" z"\n', 2, 'text after a closing quote'],
])('%j is refused at line %i', async (content, line, words) => {
  const error = await failure(content);
  expect(error).toMatchObject({ code: 'INVALID_ROW', line });
  expect(error.message).toContain(words);
});

test('faulty rows can be skipped, and are then listed', async () => {
  const table = await read('a,b\n1,2\nx\n3,4\n5,"6\n', { badRows: 'skip' });
  expect(valuesOf(table)).toEqual({ a: [1, 3], b: [2, 4] });
  expect(table.skipped).toEqual([
    { line: 3, reason: 'ragged' },
    { line: 5, reason: 'unreadable' },
  ]);
});

test('a first row that looks like data is not taken for a header unasked', async () => {
  const content = 'Ann,1.5\nBob,2\n';
  const { option, choices } = await failure(content);
  expect(option).toBe('header');
  expect(valuesOf(await read(content, choices[0].options))).toEqual({
    column_1: ['Ann', 'Bob'],
    column_2: [1.5, 2],
  });
});

test.each([
  ['name,,\nAnn,Oslo,red\n', 0, { name: ['Ann'], column_2: ['Oslo'], column_3: ['red'] }],
  ['Staff,\nname,team\nAnn,red\n', 1, { name: ['Ann'], team: ['red'] }],
  ['Sales,Q1,\nitem,qty,price\nnail,1,2\n', 1, { item: ['nail'], qty: [1], price: [2] }],
  ['Report,Q1\nname,amount\nAnn,5\n', 1, { name: ['Ann'], amount: [5] }],
  ['Account,Main\nPeriod,May\n\nitem,qty\nnail,5\n', 3, { item: ['nail'], qty: [5] }],
])('in %j the header is a question', async (content, skipLines, values) => {
  const { option, choices } = await failure(content);
  expect(option).toBe('skipLines');
  const { options } = choices.find(({ value }) => value === skipLines);
  expect(valuesOf(await read(content, options))).toEqual(values);
});

test('commas in what may be one column of text are a question', async () => {
  const content = 'name\nSmith, John\nDoe, Jane\n';
  const { option, choices } = await failure(content);
  const tables = await Promise.all(choices.map(({ options }) => read(content, options)));
  expect([option, ...tables.map(valuesOf)]).toEqual([
    'delimiter',
    { name: ['Smith, John', 'Doe, Jane'] },
    { Smith: ['Doe'], John: ['Jane'] },
  ]);
  expect(valuesOf(await read('Stock\nitem, qty\nnail, 5\n'))).toEqual({ item: ['nail'], qty: [5] });
});

test('options overrule the layout that would be guessed', async () => {
  const options = { skipLines: 1, delimiter: ':', totalRow: true, trim: false };
  expect(valuesOf(await read('x:y\na:b\n p,q :1\nall:9\n', options))).toEqual({
    a: [' p,q '],
    b: [1],
  });
});

describe('code pages', () => {
  const file = (hex) => Buffer.concat([Buffer.from('n,name\n1,'), Buffer.from(hex, 'hex')]);

  test.each([
    ['5 €', '352080'],
    ['Łódź', 'a3f3649f'],
    ['Dvořák Plzeň', '44766ff8e16b20506c7a65f2'],
    ['São João Müller Ibáñez', '53e36f204a6fe36f204dfc6c6c6572204962e1f1657a'],
  ])('%s is recognised', async (name, hex) => {
    const table = await read(file(hex), { columns: { name: { type: 'string' } } });
    expect(valuesOf(table).name).toEqual([name]);
  });

  test('text that fits several is a question, whose choices show each reading', async () => {
    const { option, choices } = await failure(file('6372e86d65'));
    expect(option).toBe('encoding');
    expect(choices.slice(0, 2).map(({ label }) => label)).toEqual([
      'crème (windows-1252)',
      'crčme (windows-1250)',
    ]);
  });

  test('a letter far down the file has a say', async () => {
    const content = `n,name\n${'1,Kraków\n'.repeat(5000)}2,\xa3\xf3d\x9f\n`;
    expect(valuesOf(await read(Buffer.from(content, 'latin1'))).name.at(-1)).toBe('Łódź');
  });

  test('a stated one is used', async () => {
    const table = await read(file('cceef1eae2e0'), { encoding: 'windows-1251' });
    expect(valuesOf(table).name).toEqual(['Москва']);
  });

  test('a stray byte in UTF-8 is reported with its line', async () => {
    const content = Buffer.concat([Buffer.from(text), Buffer.from([0x41, 0xff])]);
    expect(await failure(content)).toMatchObject({ code: 'INVALID_FILE', line: 4 });
  });
});

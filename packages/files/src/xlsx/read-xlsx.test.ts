import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { failure, read, typesOf, valuesOf } from '../../test/read';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CODES = ['00000', '00000\\-0000', '[h]:mm', '[Red]0 &quot;days&quot;'];
const [date, datetime, clock, zip, zipPlus4, hours, days] = [1, 2, 3, 4, 5, 6, 7].map(
  (style) => (serial) => ({ style, serial }),
);

function cell(value, address) {
  if (value === null) return '';
  if (typeof value === 'string')
    return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
  if (typeof value === 'boolean') return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  return `<c r="${address}" s="${value.style ?? 0}"><v>${value.serial ?? value}</v></c>`;
}

function sheet(rows) {
  if (typeof rows === 'string') return rows;
  return rows
    .map(
      (row, i) =>
        `<row r="${i + 1}">${row.map((value, j) => cell(value, 'ABCDEFG'[j] + (i + 1))).join('')}</row>`,
    )
    .join('');
}

function workbook(sheets, properties = '', rewrite = (xml) => xml) {
  const names = Object.keys(sheets);
  const each = (write) => names.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><workbookPr ${properties}/><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" state="${name === 'Hidden' ? 'hidden' : 'visible'}" r:id="r${i}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="${RELATION}/worksheet" Target="worksheets/s${i}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${CODES.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode="${code}"/>`).join('')}</numFmts><cellXfs>${[0, 14, 22, 21, 164, 165, 166, 167].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst><si><r><t>R&amp;</t></r><r><t>D_x000D_&#10;</t></r><t>&#x6771;</t><rPh><t>ヒガシ</t></rPh></si></sst>`,
  };
  names.forEach((name, i) => {
    parts[`xl/worksheets/s${i}.xml`] =
      `<worksheet><sheetData>${sheet(sheets[name])}</sheetData></worksheet>`;
  });
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(rewrite(xml))])),
  );
}

test('cells keep their meaning, below a title and beside a margin', async () => {
  const table = await read(
    workbook({
      Sales: [
        ['Sales in 2024'],
        [],
        [null, 'zip', 'price', 'paid', 'day', 'at', 'opens'],
        [null, '01234', 0.1 + 0.2, true, date(45366), datetime(45366 + 1 / 3), clock(14.5 / 24)],
        [null, 90210, 1.234, false, '2024-03-16', datetime(45367), null],
      ],
      Empty: [],
    }),
  );
  expect(valuesOf(table)).toEqual({
    zip: ['01234', '90210'],
    price: [0.3, 1.234],
    paid: [true, false],
    day: ['2024-03-15', '2024-03-16'],
    at: ['2024-03-15T08:00:00.000', '2024-03-16T00:00:00.000'],
    opens: ['14:30:00', null],
  });
  expect(typesOf(table)).toMatchObject({ day: 'date', at: 'datetime' });
});

test('formats that pad a code or count hours are applied', async () => {
  const rows = [
    ['zip', 'long', 'worked', 'wait', 'day'],
    [zip(1234), zipPlus4(12345678), hours(70.25), days(3), date(15)],
  ];
  expect(valuesOf(await read(workbook({ A: rows })))).toEqual({
    zip: ['01234'],
    long: ['01234-5678'],
    worked: ['1686:00:00'],
    wait: [3],
    day: ['1900-01-15'],
  });
});

test('shared strings lose their markup, and cells need no address', async () => {
  const row = '<row><c t="s"><v>0</v></c><c/><c><v>9007199254740993</v></c></row>';
  const table = await read(workbook({ A: row }), { header: false });
  expect(Object.values(valuesOf(table))).toEqual([['R&D\n東'], ['9007199254740993']]);
});

test('any spelling that XML allows gives the same cells', async () => {
  const rows = `
    <row r = '1'>
      <c t="inlineStr"> <is> <t>a&#x1F600;<!-- </t> -->&amp;lt;<![CDATA[<t>&amp;]]></t> </is> </c>
      <c t="s"><v>0</v ></c>
      <c s="1"><v>45366</v></c>
    </row>
    <!-- <row><c><v>1</v></c></row> -->`;
  const withPrefix = (xml) => xml.replace(/(?<!CDATA\[)(<\/?)(?=\w)/g, '$1x:');
  for (const bytes of [workbook({ A: rows }), workbook({ A: rows }, '', withPrefix)]) {
    const values = Object.values(valuesOf(await read(bytes, { header: false })));
    expect(values).toEqual([['a😀&lt;<t>&amp;'], ['R&D\n東'], ['2024-03-15']]);
  }
});

test('the entities that a DTD declares are not expanded', async () => {
  const dtd = '<!DOCTYPE x [<!ENTITY a "aa"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "none.txt">]>';
  const bytes = workbook({ A: [['name'], ['&b;'], ['&c;']] }, '', (xml) => dtd + xml);
  expect(valuesOf(await read(bytes))).toEqual({ name: ['&b;', '&c;'] });
});

test.each([
  ['stops within a row', (xml) => xml.replace(/<\/row><\/sheetData>.*/, ''), 'never closed'],
  ['stops between rows', (xml) => xml.replace(/<row r="2">.*/, ''), 'never closed'],
  ['lacks an end tag', (xml) => xml.replace('</row>', ''), 'never closed'],
  ['nests without end', (xml) => xml.replace('<row', '<a>'.repeat(1000) + '<row'), 'too deeply'],
])('a sheet whose XML %s is refused', async (_, rewrite, words) => {
  const error = await failure(workbook({ A: [['a'], [1]] }, '', rewrite));
  expect(error).toMatchObject({ code: 'INVALID_FILE', message: expect.stringContaining(words) });
});

test('a formula that was never worked out is reported, not read as null', async () => {
  const rows = `${sheet([['a'], [1]])}<row r="3"><c r="A3"><f>A2*2</f><v/></c></row>`;
  expect(await failure(workbook({ A: rows }))).toMatchObject({ code: 'INVALID_ROW', line: 3 });
});

test('a hidden sheet is read only when it is named', async () => {
  const bytes = workbook({ Hidden: [['a'], [1]], Sales: [['b'], [2]] });
  expect(valuesOf(await read(bytes))).toEqual({ b: [2] });
  expect(valuesOf(await read(bytes, { sheet: 'Hidden' }))).toEqual({ a: [1] });
});

test('no row is lost where a long sheet is unpacked in pieces', async () => {
  const names = Array.from({ length: 5000 }, (_, i) => `é${i}`);
  const table = await read(workbook({ A: [['name'], ...names.map((name) => [name])] }));
  expect(valuesOf(table).name).toEqual(names);
});

test('dates may be counted from 1904', async () => {
  const table = await read(workbook({ A: [['day'], [date(366)]] }, 'date1904="1"'));
  expect(valuesOf(table).day).toEqual(['1905-01-01']);
});

test('several sheets are a question that sheet settles, by name or by position', async () => {
  const bytes = workbook({ Notes: [['a'], [1]], Sales: [['b'], [2]] });
  const { option, choices } = await failure(bytes);
  expect([option, ...choices.map(({ value }) => value)]).toEqual(['sheet', 'Notes', 'Sales']);
  expect(valuesOf(await read(bytes, choices[1].options))).toEqual({ b: [2] });
  expect(valuesOf(await read(bytes, { sheet: 1 }))).toEqual({ a: [1] });
  expect((await failure(bytes, { sheet: 'Sale' })).message).toContain('Did you mean "Sales"?');
});

test('a workbook that would unpack past a limit is refused', async () => {
  const padded = workbook({ A: ' '.repeat(2_000_000) });
  expect(padded.length).toBeLessThan(10_000);
  expect(await failure(padded, { limits: { bytes: 1_000_000 } })).toMatchObject({
    code: 'FILE_TOO_LARGE',
  });
  const sparse = workbook({ A: `<row r="1048576">${cell(1, 'XFD1048576')}</row>` });
  expect(await failure(sparse)).toMatchObject({ code: 'FILE_TOO_LARGE' });
});

test('a workbook that is cut short, and a zip of something else, say so', async () => {
  expect((await failure(workbook({ A: [['a']] }).subarray(0, 300))).message).toContain('cut short');
  expect((await failure(zipSync({ 'a.txt': strToU8('a') }))).message).toContain('not an xlsx');
});

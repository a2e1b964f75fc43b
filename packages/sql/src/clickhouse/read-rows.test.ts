import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { readRows } from './read-rows';

/** The rows of a body that arrives a byte at a time. */
async function read(body: string) {
  const rows = [];
  const bytes = Readable.from([...Buffer.from(body)].map((byte) => Uint8Array.of(byte)));
  for await (const batch of readRows(bytes)) rows.push(...batch);
  return rows;
}

it('keeps the digits of long integers, and leaves text that looks like them alone', async () => {
  const text = '😀"_0":9007199254740993}';
  const body = `{"_0":-9007199254740993,"_1":${JSON.stringify(text)},"_2":0.30000000000000004}\n`;
  expect(await read(body)).toEqual([['-9007199254740993', text, 0.1 + 0.2]]);
});

it.each([
  'Code: 210, e.displayText() = DB::NetException: lost\n',
  '{"_0":Code: 210. DB::Exception: lost\n',
  '{"exception": "Code: 210. DB::Exception: lost"}\n',
  '\r\n__exception__\r\ntag\r\nCode: 210. DB::Exception: lost\n31 tag\r\n__exception__\r\n',
])('fails on rows that end with %j', async (end) => {
  await expect(read(`{"_0":1}\n${end}`)).rejects.toThrow(/^Code: 210/);
});

it('fails on a row that is cut short', async () => {
  await expect(read('{"_0":1}\n{"_0":2')).rejects.toThrow();
});

import { notATable } from '../input/detect-format';
import type { Job } from '../job';
import { Archive } from './archive';
import { builtInCode, numberFormat, type NumberFormat } from './number-format';
import { attribute, Tag, unescapeXml } from './xml';

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** A workbook's sheets, and what their cells refer to by position. */
export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
}

const TEXT = new Tag('t');
const PRONUNCIATION = /<(?:\w+:)?rPh\b.*/s;

/** Reads all of a workbook but its cells. */
export async function openWorkbook(bytes: Uint8Array, job: Job): Promise<Workbook> {
  const archive = new Archive(bytes, job);
  if (!archive.has('xl/workbook.xml')) {
    throw notATable('a zip archive, but not an xlsx workbook', job);
  }
  const book = await wholeText(archive, 'xl/workbook.xml');
  const links = new Tag('Relationship').all(await wholeText(archive, 'xl/_rels/workbook.xml.rels'));
  const paths = new Map<string | undefined, string>();
  for (const link of links) {
    const target = attribute('Target')(link) ?? '';
    const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    paths.set(attribute('Id')(link), path).set(attribute('Type')(link)?.split('/').at(-1), path);
  }
  const sheets = new Tag('sheet').all(book).map((sheet) => ({
    name: attribute('name')(sheet) ?? '',
    path: paths.get(attribute('id')(sheet)) ?? 'a sheet',
    isHidden: (attribute('state')(sheet) ?? 'visible') !== 'visible',
  }));

  const strings: string[] = [];
  const stringsPath = paths.get('sharedStrings') ?? 'xl/sharedStrings.xml';
  if (archive.has(stringsPath)) {
    for await (const [items] of new Tag('si').stream(archive.read(stringsPath))) {
      for (const { content } of items) strings.push(richText(content));
    }
  }
  const stylesPath = paths.get('styles') ?? 'xl/styles.xml';
  const styles = archive.has(stylesPath) ? await wholeText(archive, stylesPath) : '';
  const isFrom1904 = /^(1|true)$/.test(
    attribute('date1904')(new Tag('workbookPr').first(book)) ?? '',
  );
  return { archive, sheets, strings, formats: formatsOf(styles, isFrom1904) };
}

/** The text of a string's runs, without the guide to its pronunciation that Japanese ones have. */
export function richText(xml: string): string {
  const runs = TEXT.all(xml.replace(PRONUNCIATION, ''));
  return plainText(runs.map(({ content }) => content).join(''));
}

/** Excel writes the characters that XML lacks as `_x000D_`. */
export function plainText(xml: string): string {
  return unescapeXml(xml)
    .replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/\r+\n?/g, '\n');
}

function formatsOf(styles: string, isFrom1904: boolean): NumberFormat[] {
  const within = (list: string): string => new Tag(list).first(styles)?.content ?? '';
  const [idOf, codeOf] = [attribute('numFmtId'), attribute('formatCode')];
  const custom = new Tag('numFmt').all(within('numFmts'));
  const codes = new Map(custom.map((format) => [idOf(format), codeOf(format)]));
  return new Tag('xf')
    .all(within('cellXfs'))
    .map(idOf)
    .map((id) => numberFormat(codes.get(id) ?? builtInCode(Number(id)), isFrom1904));
}

async function wholeText(archive: Archive, path: string): Promise<string> {
  let whole = '';
  for await (const [text] of archive.read(path)) whole += text;
  return whole;
}

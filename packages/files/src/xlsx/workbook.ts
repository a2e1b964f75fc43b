import { unsupportedFileError } from '../input/detect-format';
import type { ReadContext } from '../read-context';
import { Archive } from './archive';
import { builtInCode, numberFormat, type NumberFormat } from './number-format';
import { parseXml } from './parse-xml';
import { RichText } from './rich-text';

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** A workbook's sheets, and the shared strings and formats that their cells refer to by index. */
export interface Workbook {
  readonly archive: Archive;
  readonly sheets: readonly Sheet[];
  readonly strings: readonly string[];
  readonly formats: readonly NumberFormat[];
}

/** Reads everything in a workbook except its cells. */
export async function openWorkbook(bytes: Uint8Array, context: ReadContext): Promise<Workbook> {
  const archive = new Archive(bytes, context);
  if (!archive.has('xl/workbook.xml')) {
    throw unsupportedFileError('a zip archive, but not an xlsx workbook', context);
  }
  const paths = await readPartPaths(archive);
  const sheets: Sheet[] = [];
  let isFrom1904 = false;
  await parseXml(archive.read('xl/workbook.xml'), {
    open(element, attributes) {
      if (element === 'workbookPr') isFrom1904 ||= /^(1|true)$/.test(attributes.date1904 ?? '');
      if (element !== 'sheet') return;
      const { name = '', state = 'visible', ...others } = attributes;
      // The attribute is usually `r:id`, but a file may choose any prefix.
      const id = Object.entries(others).find(([key]) => /(^|:)id$/.test(key))?.[1];
      sheets.push({ name, path: paths.get(id) ?? 'a sheet', isHidden: state !== 'visible' });
    },
  });

  const stringsPath = paths.get('sharedStrings') ?? 'xl/sharedStrings.xml';
  const stylesPath = paths.get('styles') ?? 'xl/styles.xml';
  const strings = archive.has(stringsPath) ? await readSharedStrings(archive, stringsPath) : [];
  const codes = archive.has(stylesPath) ? await readFormatCodes(archive, stylesPath) : [];
  return { archive, sheets, strings, formats: codes.map((code) => numberFormat(code, isFrom1904)) };
}

/** The path of each part of the workbook, by relationship id and also by type, such as `styles`. */
async function readPartPaths(archive: Archive): Promise<Map<string | undefined, string>> {
  const paths = new Map<string | undefined, string>();
  await parseXml(archive.read('xl/_rels/workbook.xml.rels'), {
    open(element, attributes) {
      if (element !== 'Relationship') return;
      const { Id: id, Type: type, Target: target = '' } = attributes;
      const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
      paths.set(id, path).set(type?.split('/').at(-1), path);
    },
  });
  return paths;
}

async function readSharedStrings(archive: Archive, path: string): Promise<string[]> {
  const strings: string[] = [];
  const richText = new RichText();
  await parseXml(archive.read(path), {
    open: (element) => richText.open(element),
    text: (text) => richText.text(text),
    close(element) {
      if (element === 'si') strings.push(richText.take());
      else richText.close(element);
    },
  });
  return strings;
}

/** The number format code of each cell style, such as `yyyy-mm-dd`. */
async function readFormatCodes(archive: Archive, path: string): Promise<string[]> {
  const customCodes = new Map<string | undefined, string | undefined>();
  const formatIds: (string | undefined)[] = [];
  // Named styles and conditional formats have `xf` and `numFmt` elements too, in other lists.
  let list: 'numFmts' | 'cellXfs' | undefined;
  await parseXml(archive.read(path), {
    open(element, attributes) {
      if (element === 'numFmts' || element === 'cellXfs') list = element;
      else if (list === 'cellXfs' && element === 'xf') formatIds.push(attributes.numFmtId);
      else if (list === 'numFmts' && element === 'numFmt') {
        customCodes.set(attributes.numFmtId, attributes.formatCode);
      }
    },
    close(element) {
      if (element === list) list = undefined;
    },
  });
  return formatIds.map((id) => customCodes.get(id) ?? builtInCode(Number(id)));
}

import { DECLARATION, escapeXml, SPREADSHEET } from './xml';

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const MAX_NAME_LENGTH = 31;

/** The start of the media types of a workbook and its parts. */
export const MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** The path of a sheet under `xl/`. The first is number 1. */
export function sheetPath(number: number): string {
  return `worksheets/sheet${number}.xml`;
}

/** The parts that list a workbook's sheets and styles, by their paths. */
export function workbookParts(title: string, sheetCount: number): Record<string, string> {
  const numbers = Array.from({ length: sheetCount }, (_, i) => i + 1);
  const sheets = numbers.map(
    (n) => `<sheet name="${escapeXml(sheetName(title, n))}" sheetId="${n}" r:id="rId${n}"/>`,
  );
  const parts: Part[] = [
    ...numbers.map((n) => ({ type: 'worksheet', path: sheetPath(n) })),
    { type: 'styles', path: 'styles.xml' },
  ];
  const types = [{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ type, path }) =>
      `<Override PartName="/xl/${path}" ContentType="${MEDIA_TYPE}.${type}+xml"/>`,
  );
  const defaults =
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>';
  return {
    '[Content_Types].xml': `${DECLARATION}<Types xmlns="${PACKAGE}/content-types">${defaults}${types.join('')}</Types>`,
    '_rels/.rels': relationships([{ type: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/_rels/workbook.xml.rels': relationships(parts),
    'xl/workbook.xml': `${DECLARATION}<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
  };
}

interface Part {
  readonly type: string;
  readonly path: string;
}

function relationships(parts: readonly Part[]): string {
  const links = parts.map(
    ({ type, path }, i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${path}"/>`,
  );
  return `${DECLARATION}<Relationships xmlns="${PACKAGE}/relationships">${links.join('')}</Relationships>`;
}

/** Excel refuses a long name, some punctuation, an apostrophe at either end, and "History". */
function sheetName(title: string, number: number): string {
  const suffix = number > 1 || /^\W*history\W*$/i.test(title) ? ` (${number})` : '';
  const name = title
    .slice(0, MAX_NAME_LENGTH - suffix.length)
    .replace(/[\\/?*:[\]\s\p{Cc}\p{Cs}]+/gu, ' ')
    .replace(/^[' ]+|[' ]+$/g, '');
  return (name || 'Sheet') + suffix;
}

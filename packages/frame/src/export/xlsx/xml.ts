/** The first line of every part. */
export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** The namespace of a workbook, its sheets and its styles. */
export const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/**
 * What XML cannot hold, which Excel writes as `_x0007_`, and an underscore that would be read as
 * the start of such an escape.
 */
const UNWRITABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]|_(?=x[\dA-Fa-f]{4})/gu;

/** Escapes text for an element or an attribute. A bare carriage return would be read as a line feed. */
export function escapeXml(text: string): string {
  return text
    .replace(UNWRITABLE, (character) => {
      const code = character.charCodeAt(0).toString(16).toUpperCase();
      return `_x${code.padStart(4, '0')}_`;
    })
    .replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

import { strToU8, Zip, ZipDeflate } from 'fflate';
import type { ExportFile, ExportFormat, ExportRows, ExportTable } from '../format';
import { Sheet } from './sheet';
import { createCellConverter } from './sheet-cell';
import { Styles } from './styles';
import { MEDIA_TYPE, sheetPath, workbookParts } from './workbook-parts';

/** Excel workbooks with real numbers, dates and formats. Give it to `ExportProvider`. */
export const xlsx: ExportFormat = { name: 'Excel', extension: 'xlsx', write: writeWorkbook };

/** Compresses each batch as it arrives. Rows that do not fit on a sheet go on to the next. */
async function writeWorkbook(table: ExportTable): Promise<ExportFile> {
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const openEntry = (path: string): ((xml: string, isLast: boolean) => void) => {
    const entry = new ZipDeflate(path, { level: 3 });
    zip.add(entry);
    return (xml, isLast) => entry.push(strToU8(xml), isLast);
  };

  const convert = createCellConverter(table);
  const styles = new Styles();
  const sheets: Sheet[] = [];
  const startSheet = (sample: ExportRows): Sheet => {
    sheets.at(-1)?.end();
    const sheet = new Sheet(
      table.headers.map((row) => row.map(convert)),
      sample.map((row) => row.map(convert)),
      styles,
      openEntry(`xl/${sheetPath(sheets.length + 1)}`),
    );
    sheets.push(sheet);
    return sheet;
  };

  let sheet: Sheet | undefined;
  for await (const rows of table.batches) {
    for (const row of rows) {
      if (!sheet || sheet.isFull) sheet = startSheet(rows);
      sheet.add(row.map(convert));
    }
  }
  (sheet ?? startSheet([])).end();

  const parts = { ...workbookParts(table.title, sheets.length), 'xl/styles.xml': styles.toXml() };
  for (const [path, xml] of Object.entries(parts)) openEntry(path)(xml, true);
  zip.end();
  return {
    blob: new Blob(chunks, { type: `${MEDIA_TYPE}.sheet` }),
    truncated: sheets.some(({ hasCutText }) => hasCutText),
  };
}

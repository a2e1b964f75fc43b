import type { Result } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { useContext, useState, type ReactElement, type RefObject } from 'react';
import { Menu } from '../frame/menu';
import { useText } from '../text/text-provider';
import { useLabelOf } from '../text/use-label-of';
import { csv } from './csv';
import { download } from './download';
import { FormatsContext } from './export-provider';
import type { ExportFormat } from './format';
import { gridOf, type GridFactory } from './grid';
import { toPng } from './png';

interface TitledResult {
  readonly title: string;
  readonly result: Result;
}

interface ExportMenuProps {
  readonly title: string;
  /** Each table is downloaded as a separate file. */
  readonly tables: readonly TitledResult[];
  readonly grid?: RefObject<GridFactory | null>;
}

/** The menu that downloads a visual as CSV, as PNG, or in a format of `ExportProvider`. */
export function ExportMenu({ title, tables, grid }: ExportMenuProps): ReactElement {
  const text = useText();
  const labelOf = useLabelOf();
  const formats = [csv, ...useContext(FormatsContext)];
  const { calendar, locale } = useInteractionManager().engine;
  const [error, setError] = useState<Error>();

  async function exportTable({ title, result }: TitledResult, format: ExportFormat): Promise<void> {
    const exported = (await grid?.current?.()) ?? gridOf(result, labelOf);
    const { rows, headerRows = 1, batches = [rows.slice(headerRows)] } = exported;
    const headers = rows.slice(0, headerRows);
    const file = await format.write({ title, headers, batches, locale, calendar });
    const name = exported.truncated || file.truncated ? text.partial(title) : title;
    download(file.blob, `${name}.${format.extension}`);
  }
  const exportPng = async (card: HTMLElement): Promise<void> =>
    download(await toPng(card), `${title}.png`);
  const showingErrors = (task: typeof exportPng) => (card: HTMLElement) => {
    setError(undefined);
    task(card).catch((failure: Error) => failure.name === 'AbortError' || setError(failure));
  };

  const items = formats.flatMap((format) => {
    const label = format === csv ? text.downloadCsv : text.downloadAs(format.name);
    return tables.map((table) => ({
      label: tables.length > 1 ? `${label}: ${table.title}` : label,
      run: showingErrors(() => exportTable(table, format)),
    }));
  });
  items.push({ label: text.downloadPng, run: showingErrors(exportPng) });
  return (
    <>
      <Menu label={text.download(title)} icon="download" items={items} />
      {error && (
        <p className="imkit-failure" role="alert">
          {text.error(error)}
        </p>
      )}
    </>
  );
}

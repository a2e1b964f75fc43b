import type { Result } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { useState, type ReactElement, type RefObject } from 'react';
import { Menu } from '../frame/menu';
import { useText } from '../text/text-provider';
import { useLabelOf } from '../text/use-label-of';
import { gridOf } from './csv';
import { downloadCsv, downloadPng } from './download';
import type { GridFactory } from './grid';

interface ExportTable {
  readonly title: string;
  readonly result: Result;
}

interface ExportMenuProps {
  readonly title: string;
  /** Each table is downloaded as a separate CSV file. */
  readonly tables: readonly ExportTable[];
  readonly grid?: RefObject<GridFactory | null>;
}

/** The menu that downloads a visual as CSV or PNG. */
export function ExportMenu({ title, tables, grid }: ExportMenuProps): ReactElement {
  const text = useText();
  const labelOf = useLabelOf();
  const { calendar } = useInteractionManager().engine;
  const [error, setError] = useState<Error>();

  const exportCsv = async ({ title, result }: ExportTable): Promise<void> => {
    const exported = (await grid?.current?.()) ?? gridOf(result, labelOf, calendar);
    downloadCsv(exported, exported.truncated ? text.partial(title) : title);
  };
  const exportPng = (card: HTMLElement): Promise<void> => downloadPng(card, title);
  const showingErrors = (task: typeof exportPng) => (card: HTMLElement) => {
    setError(undefined);
    task(card).catch(setError);
  };

  const items = [
    ...tables.map((table) => ({
      label: tables.length > 1 ? `${text.downloadCsv}: ${table.title}` : text.downloadCsv,
      run: showingErrors(() => exportCsv(table)),
    })),
    { label: text.downloadPng, run: showingErrors(exportPng) },
  ];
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

import type { Result } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { useState, type ReactElement, type RefObject } from 'react';
import { Menu } from '../frame/menu';
import { useText } from '../text/text-provider';
import { useLabelOf } from '../text/use-label-of';
import { gridOf } from './csv';
import { downloadCsv, downloadPng } from './download';
import type { GridMaker } from './grid';

interface Table {
  readonly title: string;
  readonly result: Result;
}

interface ExportMenuProps {
  readonly title: string;
  /** Each is a CSV file of its own. */
  readonly tables: readonly Table[];
  readonly grid?: RefObject<GridMaker | null>;
}

/** Offers what a visual shows as a file. */
export function ExportMenu({ title, tables, grid }: ExportMenuProps): ReactElement {
  const text = useText();
  const labelOf = useLabelOf();
  const { calendar } = useInteractionManager().engine;
  const [error, setError] = useState<Error>();

  const csv = async ({ title, result }: Table): Promise<void> => {
    const made = (await grid?.current?.()) ?? gridOf(result, labelOf, calendar);
    downloadCsv(made, made.truncated ? text.partial(title) : title);
  };
  const png = (card: HTMLElement): Promise<void> => downloadPng(card, title);
  const attempt = (task: typeof png) => (card: HTMLElement) => {
    setError(undefined);
    task(card).catch(setError);
  };

  const items = [
    ...tables.map((table) => ({
      label: tables.length > 1 ? `${text.downloadCsv}: ${table.title}` : text.downloadCsv,
      run: attempt(() => csv(table)),
    })),
    { label: text.downloadPng, run: attempt(png) },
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

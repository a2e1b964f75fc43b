import type { Result } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { useState, type ReactElement, type RefObject } from 'react';
import { Menu } from '../frame/menu';
import { useText } from '../text/text-provider';
import { useLabelOf } from '../text/use-label-of';
import type { GridMaker } from './grid';

interface ExportMenuProps {
  readonly title: string;
  readonly result: Result;
  readonly grid: RefObject<GridMaker | null>;
}

/** Offers what a visual shows as a file. The code that writes one loads when it is asked for. */
export function ExportMenu({ title, result, grid }: ExportMenuProps): ReactElement {
  const text = useText();
  const labelOf = useLabelOf();
  const { calendar } = useInteractionManager().engine;
  const [error, setError] = useState<Error>();

  const csv = async (): Promise<void> => {
    const { downloadCsv, gridOf } = await import('./download');
    const made = (await grid.current?.()) ?? gridOf(result, labelOf, calendar);
    downloadCsv(made, made.truncated ? text.partial(title) : title);
  };
  const png = async (card: HTMLElement): Promise<void> => {
    await (await import('./download')).downloadPng(card, title);
  };
  const attempt = (task: typeof png) => (card: HTMLElement) => {
    setError(undefined);
    task(card).catch(setError);
  };

  const items = [
    { label: text.downloadCsv, run: attempt(csv) },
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

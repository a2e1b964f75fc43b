import { createEngine, filter, FilterBar, IMProvider, TextProvider } from 'imkit';
import { ar } from 'imkit/locale-ar';
import { useState, type ReactElement } from 'react';
import { rowsOf, type StressCase } from './cases';
import { visualsOf } from './visuals';

interface GalleryProps {
  readonly stress: StressCase;
  /** The width of each card, in pixels. */
  readonly width: number;
  readonly theme: 'light' | 'dark';
}

const sheet = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'start',
  gap: 12,
  padding: 12,
  background: 'light-dark(#f6f7fa, #0e1015)',
} as const;

/** Every visual with one kind of awkward data, at one width and in one theme. */
export function Gallery({ stress, width, theme }: GalleryProps): ReactElement {
  const { names, kinds, labels, format, locale = 'en-US', dir } = stress;
  const [{ engine, visuals }] = useState(() => {
    const fields = {
      name: { label: labels[0] },
      kind: { label: labels[1] },
      amount: { label: labels[2], ...(format && { format }) },
      date: { label: 'Date' },
      units: { label: 'Units' },
    };
    const sources = { rows: { data: rowsOf(stress), fields } };
    return { engine: createEngine({ sources, locale }), visuals: visualsOf(stress) };
  });
  const filters = [
    filter('name').in(names),
    filter('kind').in(kinds.slice(0, 1)),
    filter('amount').between(stress.amount(0.1, 0, 0), stress.amount(1, 0, 0)),
  ];
  const exhibit = (id: string, visual: ReactElement): ReactElement => (
    <div key={id} data-exhibit={`${id} at ${width}`} style={{ flex: 'none', width }}>
      {visual}
    </div>
  );

  return (
    <div data-imkit-theme={theme} dir={dir} style={sheet}>
      <TextProvider text={locale === 'ar' ? ar : {}}>
        <IMProvider engine={engine} lazy={false}>
          {Object.entries(visuals).map(([id, visual]) => exhibit(id, visual))}
        </IMProvider>
        <IMProvider engine={engine} filters={filters}>
          {exhibit('classic bar', <FilterBar history />)}
          {exhibit('modern bar', <FilterBar skin="modern" />)}
        </IMProvider>
      </TextProvider>
    </div>
  );
}

import { lazy, Suspense, useSyncExternalStore, type ReactElement } from 'react';
import { useFileDrop } from './files/use-file-drop';
import { useFile } from './files/use-file';
import { FlightsPage } from './flights/flights-page';
import { subscribeToHash } from './hash';
import { ThemeSwitch } from './theme-switch';

const FilePage = lazy(async () => ({ default: (await import('./files/file-page')).FilePage }));
const WhatIfPage = lazy(async () => ({
  default: (await import('./what-if/what-if-page')).WhatIfPage,
}));

const PAGES = { '#flights': 'Flights', '#what-if': 'What if', '#file': 'Your file' };

function currentPage(): string {
  return Object.keys(PAGES).find((hash) => hash === location.hash.split('?')[0]) ?? '#flights';
}

/** The navigation, and the page that it points to. */
export function App(): ReactElement {
  const page = useSyncExternalStore(subscribeToHash, currentPage);
  const file = useFile();
  const isDraggingOver = useFileDrop((dropped) => {
    location.hash = '#file';
    file.open(dropped);
  });
  return (
    <>
      <header className="top">
        <span className="brand">imkit</span>
        <nav aria-label="Pages">
          {Object.entries(PAGES).map(([hash, name]) => (
            <a key={hash} href={hash} aria-current={hash === page && 'page'}>
              {name}
            </a>
          ))}
        </nav>
        <ThemeSwitch />
      </header>
      <Suspense>
        {page === '#flights' && <FlightsPage />}
        {page === '#what-if' && <WhatIfPage />}
        {page === '#file' && <FilePage {...file} isDraggingOver={isDraggingOver} />}
      </Suspense>
    </>
  );
}

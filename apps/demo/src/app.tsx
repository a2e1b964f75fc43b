import { lazy, Suspense, useSyncExternalStore, type ReactElement } from 'react';
import { useDrop } from './files/use-drop';
import { useFile } from './files/use-file';
import { FlightsPage } from './flights/flights-page';
import { ThemeSwitch } from './theme-switch';

const FilePage = lazy(async () => ({ default: (await import('./files/file-page')).FilePage }));

/** The hash names the page, which leaves the query string to the dashboard's filters. */
function watchHash(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The navigation, and the page that it points to. */
export function App(): ReactElement {
  const isFile = useSyncExternalStore(watchHash, () => location.hash === '#file');
  const file = useFile();
  const isOver = useDrop((dropped) => {
    location.hash = '#file';
    file.open(dropped);
  });
  return (
    <>
      <header className="top">
        <span className="brand">imkit</span>
        <nav aria-label="Pages">
          <a href="#flights" aria-current={!isFile && 'page'}>
            Flights
          </a>
          <a href="#file" aria-current={isFile && 'page'}>
            Your file
          </a>
        </nav>
        <ThemeSwitch />
      </header>
      <Suspense>{isFile ? <FilePage {...file} isOver={isOver} /> : <FlightsPage />}</Suspense>
    </>
  );
}

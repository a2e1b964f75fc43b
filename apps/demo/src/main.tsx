import { ExportProvider } from 'imkit';
import { xlsx } from 'imkit/xlsx';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <ExportProvider formats={[xlsx]}>
      <App />
    </ExportProvider>
  </StrictMode>,
);

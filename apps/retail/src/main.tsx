import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { ExportProvider, StyleProvider } from 'imkit/typed';
import { xlsx } from 'imkit/xlsx';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Navigate, RouterProvider } from 'react-router';
import { Layout } from './layout';
import { Overview } from './overview';
import { Product } from './product';

const client = new QueryClient();
const router = createBrowserRouter([
  {
    element: <Layout />,
    children: [
      { index: true, element: <Overview /> },
      { path: 'products/:product', element: <Product /> },
    ],
  },
  { path: '*', element: <Navigate to="/" replace /> },
]);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={client}>
      <StyleProvider layer="components">
        <ExportProvider formats={[xlsx]}>
          <RouterProvider router={router} />
        </ExportProvider>
      </StyleProvider>
    </QueryClientProvider>
  </StrictMode>,
);

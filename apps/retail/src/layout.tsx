import type { ReactElement } from 'react';
import { Link, Outlet, ScrollRestoration } from 'react-router';
import { OrdersProvider } from './orders-provider';

const logo = new URL('./logo.svg', import.meta.url).href;

/** What both pages share: the header, the orders and the filters. */
export function Layout(): ReactElement {
  return (
    <OrdersProvider>
      <header className="border-b border-line bg-card">
        <div className="mx-auto flex h-14 max-w-7xl items-center justify-between px-4 sm:px-6">
          <Link to="/" className="flex items-center gap-2.5 font-semibold tracking-tight">
            <img src={logo} alt="" className="size-7" />
            Fernwood Home
          </Link>
          <span className="rounded-full bg-page px-3 py-1 text-xs text-soft">Sample data</span>
        </div>
      </header>
      <main className="mx-auto grid max-w-7xl grid-cols-1 gap-4 px-4 pt-6 pb-12 sm:px-6">
        <Outlet />
      </main>
      <ScrollRestoration />
    </OrdersProvider>
  );
}

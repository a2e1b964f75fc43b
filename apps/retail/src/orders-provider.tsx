import { queryOptions, useQueryClient } from '@tanstack/react-query';
import { IMProvider, type TypedDrillConfig, type UrlAdapter } from 'imkit/typed';
import type { ReactElement, ReactNode } from 'react';
import { NavigationType, useLocation, useNavigate, useNavigationType } from 'react-router';
import { ordersModel } from './model';
import type { Order } from './order';

const ordersQuery = queryOptions({
  queryKey: ['orders'],
  async queryFn({ signal }) {
    const response = await fetch('/api/orders', { signal });
    if (!response.ok) throw new Error(`The orders did not load (status ${response.status}).`);
    return (await response.json()) as Order[];
  },
});

const drill: TypedDrillConfig = { places: { group1: ['country', 'city'] } };

function useRouterAdapter(): UrlAdapter {
  const { pathname, search, hash } = useLocation();
  const navigate = useNavigate();
  const navigationType = useNavigationType();
  return {
    read: () => pathname + search,
    write: (search, { replace }) =>
      navigate({ pathname, search, hash }, { replace, preventScrollReset: true }),
    isBackOrForward: () => navigationType === NavigationType.Pop,
  };
}

/** Loads the orders through TanStack Query, and keeps the filters in the router's address. */
export function OrdersProvider({ children }: { children: ReactNode }): ReactElement {
  const client = useQueryClient();
  const adapter = useRouterAdapter();
  return (
    <IMProvider
      sources={{ orders: { ...ordersModel, data: () => client.fetchQuery(ordersQuery) } }}
      drill={drill}
      url={{ adapter }}
      now="2026-01-01T09:00:00Z"
    >
      {children}
    </IMProvider>
  );
}

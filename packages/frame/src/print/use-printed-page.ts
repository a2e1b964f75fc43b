import {
  ManagerContext,
  printLayout,
  subscribeToPrint,
  useIsomorphicLayoutEffect,
} from '@imkit/hooks';
import type { InteractionManager } from '@imkit/manager';
import { useContext, type RefObject } from 'react';
import { useText } from '../text/text-provider';
import { filterStatement } from './filter-statement';
import { preparePage } from './printed-page';

interface Dashboard {
  readonly cards: Set<Element>;
  /** The print layout for which the page was last prepared. */
  layout: number;
  restore?: (() => void) | undefined;
}

const dashboards = /* @__PURE__ */ new WeakMap<InteractionManager, Dashboard>();

/**
 * Counts a card among those of its dashboard. The first of them to hear of a print prepares the page
 * for all, before React renders, so that what a card then measures is final.
 */
export function usePrintedPage(ref: RefObject<Element | null>): void {
  const manager = useContext(ManagerContext);
  const text = useText();
  useIsomorphicLayoutEffect(() => {
    const card = ref.current;
    if (!manager || !card) return;
    const dashboard: Dashboard = dashboards.get(manager) ?? { cards: new Set(), layout: 0 };
    dashboards.set(manager, dashboard);
    const { cards } = dashboard;
    const update = (): void => {
      const layout = cards.size > 0 ? printLayout() : 0;
      if (layout === dashboard.layout) return;
      dashboard.layout = layout;
      dashboard.restore?.();
      dashboard.restore =
        layout > 0 ? preparePage([...cards], filterStatement(manager, text)) : undefined;
    };
    cards.add(card);
    const unsubscribe = subscribeToPrint(update);
    return () => {
      cards.delete(card);
      update();
      unsubscribe();
    };
  }, [ref, manager, text]);
}

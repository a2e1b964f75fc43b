import { SchedulerContext, usePrintLayout, useReadiness, useVisibility } from '@imkit/hooks';
import { useCallback, useContext, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { usePrintedPage } from '../print/use-printed-page';
import { lacksLayout } from '../style/lacks-layout';
import { CardLayout, type CardLayoutProps, type CardOptions } from './card';
import { CardIdContext, StateRenderersContext, type StateRenderers } from './notice';
import type { ApproachHandlers } from './use-approach';

type LayoutKey = 'size' | 'name' | 'titleRef' | 'aside' | 'menu' | 'children';

interface VisualCardProps extends Pick<CardLayoutProps, LayoutKey> {
  readonly props: CardOptions & StateRenderers & { readonly id: string };
  readonly busy?: boolean;
  /**
   * A paused card has no content to focus, so it becomes a tab stop. Focusing it resumes the
   * visual.
   */
  readonly paused?: boolean;
  /** The handlers that prefetch the visual's tiles. */
  readonly approach?: ApproachHandlers;
}

/** The card of a visual. It tells the visual whether it is on screen, and shows when it is busy. */
export function VisualCard(card: VisualCardProps): ReactElement {
  const { props, busy, paused, approach, ...layout } = card;
  const visibility = useVisibility();
  const { backlog } = visibility;
  const isBehind = useSyncExternalStore(backlog.subscribe, backlog.isBehind, () => false);
  const scheduler = useContext(SchedulerContext);
  const isPrinting = usePrintLayout() > 0;
  const ref = useRef<HTMLElement | null>(null);
  usePrintedPage(ref);
  useReadiness(props.id, isBehind || busy === true);
  const onElement = useCallback(
    (element: HTMLElement | null) => {
      ref.current = element;
      visibility.ref(element);
      // Without layout, as in jsdom, there are no frames to spread a drag over.
      visibility.backlog.setElement(element && !lacksLayout() ? element : undefined);
    },
    [visibility],
  );
  return (
    <StateRenderersContext.Provider value={props}>
      <CardIdContext.Provider value={props.id}>
        <CardLayout
          {...layout}
          options={props}
          onElement={onElement}
          tabIndex={paused ? 0 : -1}
          aria-busy={isBehind || busy}
          data-visual={props.id}
          data-behind={isBehind && !busy ? '' : undefined}
          data-paused={paused ? '' : undefined}
          data-printing={isPrinting ? '' : undefined}
          onPointerMove={scheduler?.setPointer}
          {...approach}
        />
      </CardIdContext.Provider>
    </StateRenderersContext.Provider>
  );
}

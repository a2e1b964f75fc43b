import { SchedulerContext, useVisibility } from '@imkit/hooks';
import {
  useCallback,
  useContext,
  useSyncExternalStore,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import { classNames } from '../style/class-names';
import { lacksLayout } from '../style/lacks-layout';
import { useStyles } from '../style/use-styles';
import { frameCss } from './frame.css';
import type { ApproachHandlers } from './use-approach';

/** The props for a visual's card: its title, height and styling. */
export interface CardProps {
  /** The card's title. The default is built from the labels of the measures and groups. */
  readonly title?: string | undefined;
  /** The height of the whole card, in pixels or as a CSS length. */
  readonly height?: number | string | undefined;
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
}

/** Whether the card's body has the theme's chart height, or the height of its content. */
export type BodySize = 'chart' | 'content';

interface Props {
  readonly props: CardProps & { readonly id: string };
  readonly size: BodySize;
  readonly busy?: boolean;
  /**
   * A paused card has no content to focus, so it becomes a tab stop. Focusing it resumes the
   * visual.
   */
  readonly paused?: boolean;
  readonly aside?: ReactNode;
  /** Rendered last, so that Tab reaches the content first. */
  readonly menu?: ReactNode;
  /** The handlers that prefetch the visual's tiles. */
  readonly approach?: ApproachHandlers;
  readonly children: ReactNode;
}

/** The box around a visual. Its size is the same in every state, so the page never jumps. */
export function Card({
  props,
  size,
  busy,
  paused,
  aside,
  menu,
  approach,
  children,
}: Props): ReactElement {
  const { id, title, height, className, style } = props;
  const styles = useStyles(frameCss);
  const visibility = useVisibility();
  const { backlog } = visibility;
  const isBehind = useSyncExternalStore(backlog.subscribe, backlog.isBehind, () => false);
  const scheduler = useContext(SchedulerContext);
  // The header's ref, unlike the card's, is set before the effects of the visuals in the body run.
  const headerRef = useCallback(
    (header: Element | null) => {
      styles(header);
      const card = header?.parentElement ?? null;
      visibility.ref(card);
      // Without layout, as in jsdom, there are no frames to spread a drag over.
      visibility.backlog.setElement(card && !lacksLayout() ? card : undefined);
    },
    [styles, visibility],
  );
  return (
    <div
      className={classNames('imkit imkit-frame', className)}
      style={{ height, ...style }}
      role="group"
      tabIndex={paused ? 0 : -1}
      aria-label={title}
      aria-busy={isBehind || busy}
      data-visual={id}
      data-behind={isBehind && !busy ? '' : undefined}
      data-paused={paused ? '' : undefined}
      onPointerMove={scheduler?.setPointer}
      {...approach}
    >
      <div ref={headerRef} className="imkit-header">
        <span className="imkit-title imkit-clip" title={title}>
          {title}
        </span>
        {aside}
      </div>
      <div className="imkit-body" data-size={size}>
        {children}
      </div>
      {menu}
    </div>
  );
}

/** Focuses the card around a button that is about to unmount, so that the focus is not lost. */
export function focusCard(button: Element): void {
  button.closest<HTMLElement>('.imkit-frame')?.focus({ preventScroll: true });
}

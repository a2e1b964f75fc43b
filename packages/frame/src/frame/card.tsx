import { PresenceContext } from '@imkit/hooks';
import {
  useCallback,
  useContext,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import { classNames } from '../style/class-names';
import { useStyles } from '../style/use-styles';
import { frameCss } from './frame.css';

/** How a visual's card looks. */
export interface CardProps {
  /** The default is made from the labels of the measures and groups. */
  readonly title?: string | undefined;
  /** The height of the whole card, in pixels or as a CSS length. */
  readonly height?: number | string | undefined;
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
}

/** Whether a body keeps the theme's chart height, or takes that of its content. */
export type BodySize = 'chart' | 'content';

interface Props {
  readonly props: CardProps & { readonly id: string };
  readonly size: BodySize;
  readonly busy?: boolean;
  /** It has nothing to show until it is on screen, so Tab stops at the card to bring it there. */
  readonly paused?: boolean;
  readonly aside?: ReactNode;
  /** It comes last, so that Tab reaches the content first. */
  readonly menu?: ReactNode;
  readonly onApproach?: () => void;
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
  onApproach,
  children,
}: Props): ReactElement {
  const { id, title, height, className, style } = props;
  const styles = useStyles(frameCss);
  const presence = useContext(PresenceContext);
  // The header's ref, unlike the card's, is set before the effects of the visuals in the body run.
  const watch = useCallback(
    (header: Element | null) => {
      styles(header);
      presence?.ref(header?.parentElement ?? null);
    },
    [styles, presence],
  );
  return (
    <div
      className={classNames('imkit imkit-frame', className)}
      style={{ height, ...style }}
      role="group"
      tabIndex={paused ? 0 : -1}
      aria-label={title}
      aria-busy={busy}
      data-visual={id}
      data-paused={paused ? '' : undefined}
      onPointerEnter={onApproach}
      onFocus={onApproach}
    >
      <div ref={watch} className="imkit-header">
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

/** Moves the focus to the card around a button that is about to go, and would take it along. */
export function focusCard(button: Element): void {
  button.closest<HTMLElement>('.imkit-frame')?.focus({ preventScroll: true });
}

import {
  useCallback,
  useId,
  type CSSProperties,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import { classNames } from '../style/class-names';
import { useStyles } from '../style/use-styles';
import { frameCss } from './frame.css';
import { Slot } from './slot';
import { isText, useTitleText } from './use-title-text';

/** The props of every card: what surrounds its content, and its height and styling. */
export interface CardOptions<Title extends ReactNode = ReactNode> {
  /**
   * The card's title. Its text also names the card for screen readers, and a visual's exported
   * files. A visual's default is built from the labels of its measures and groups.
   */
  readonly title?: Title | undefined;
  /** Lesser text under the title. */
  readonly description?: ReactNode;
  /** Buttons or other controls, at the end of the title's line. */
  readonly actions?: ReactNode;
  /** What follows the content, such as a link or the source of the data. */
  readonly footer?: ReactNode;
  /** The height of the whole card, in pixels or as a CSS length. */
  readonly height?: number | string | undefined;
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
}

/** The props of `Card`. */
export interface CardProps extends CardOptions {
  readonly children?: ReactNode;
}

/** The card of the visuals, around any content. It runs no query, and needs no `IMProvider`. */
export function Card({ children, ...options }: CardProps): ReactElement {
  const [name, titleRef] = useTitleText(options.title, '');
  return (
    <CardLayout {...{ options, name, titleRef }} size="content">
      <div className="imkit-content imkit-slot">{children}</div>
    </CardLayout>
  );
}

/** Whether the card's body has the theme's chart height, or the height of its content. */
export type BodySize = 'chart' | 'content';

/** The props of `CardLayout`. Any others are attributes of the card's element. */
export interface CardLayoutProps extends HTMLAttributes<HTMLElement> {
  readonly options: CardOptions;
  readonly size: BodySize;
  /** The title as plain text, and the ref that reads it, from `useTitleText`. */
  readonly name?: string | undefined;
  readonly titleRef?: Ref<HTMLDivElement> | undefined;
  /** Gets the card's element before the effects of its content run, and null on unmount. */
  readonly onElement?: (card: HTMLElement | null) => void;
  readonly aside?: ReactNode;
  /** Rendered last, so that Tab reaches the content first. */
  readonly menu?: ReactNode;
}

/** The markup of a card. Its size is the same in every state, so the page never jumps. */
export function CardLayout(props: CardLayoutProps): ReactElement {
  const { options, size, name, titleRef, onElement, aside, menu, children, ...attributes } = props;
  const { title, description, actions, footer, height, className, style } = options;
  const id = useId();
  const styles = useStyles(frameCss);
  // The header's ref, unlike the card's, is set before the effects of the visuals in the body run.
  const headerRef = useCallback(
    (header: Element | null) => {
      styles(header);
      onElement?.(header?.parentElement ?? null);
    },
    [styles, onElement],
  );
  const label = name ?? (isText(title) ? String(title) : undefined);
  return (
    <div
      className={classNames('imkit imkit-frame', className)}
      style={{ height, ...style }}
      role="group"
      aria-label={label}
      // The text of an element is unknown on a server.
      aria-labelledby={!label && title ? `${id}title` : undefined}
      aria-describedby={description ? id : undefined}
      {...attributes}
    >
      <div ref={headerRef} className="imkit-header">
        <div
          ref={titleRef}
          id={`${id}title`}
          className={classNames('imkit-title imkit-clip', !isText(title) && 'imkit-slot')}
          title={isText(title) ? label : undefined}
        >
          {title}
        </div>
        {aside}
        <Slot className="imkit-header-actions">{actions}</Slot>
      </div>
      <Slot className="imkit-description" id={id}>
        {description}
      </Slot>
      <div className="imkit-body" data-size={size}>
        {children}
      </div>
      <Slot className="imkit-footer">{footer}</Slot>
      {menu}
    </div>
  );
}

/** Focuses the card around a button that is about to unmount, so that the focus is not lost. */
export function focusCard(button: Element): void {
  button.closest<HTMLElement>('.imkit-frame')?.focus({ preventScroll: true });
}

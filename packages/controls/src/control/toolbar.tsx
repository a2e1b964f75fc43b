import { classNames, useStyles } from '@imkit/frame';
import type { CSSProperties, ReactElement, ReactNode } from 'react';

/** The props of `Toolbar`. */
export interface ToolbarProps {
  readonly className?: string | undefined;
  readonly style?: CSSProperties | undefined;
  readonly children?: ReactNode;
}

/** The layout has no more specificity than a card's own rule, so that a user's class wins. */
export const toolbarCss = `
:where(.imkit-toolbar) { display: flex; flex-wrap: wrap; align-items: start; gap: 8px 12px; }
:where(.imkit-toolbar .imkit-frame) { flex: auto; width: 150px; max-width: 240px; }
:where(.imkit-toolbar .imkit-frame:has(.imkit-choices)) { flex: 0 1 auto; width: auto; max-width: 100%; }
.imkit-toolbar :where(.imkit-frame) { gap: 2px; padding: 0; border: 0; background: none; }
.imkit-toolbar .imkit-title { color: var(--imkit-muted); font-weight: 500; }
.imkit-toolbar .imkit-body[data-size='content'] { min-height: 34px; }
.imkit-toolbar .imkit-field { background: var(--imkit-surface); }
@media print { .imkit-toolbar .imkit-frame:has(.imkit-field, .imkit-choices) { display: none; } }
`;

/** Lays out controls in a row that wraps, each under its title and with no card around it. */
export function Toolbar({ className, style, children }: ToolbarProps): ReactElement {
  const styles = useStyles(toolbarCss);
  return (
    <div ref={styles} className={classNames('imkit-toolbar', className)} style={style}>
      {children}
    </div>
  );
}

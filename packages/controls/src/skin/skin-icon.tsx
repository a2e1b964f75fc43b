import { Icon, type IconName } from '@imkit/frame';
import type { ReactElement, ReactNode } from 'react';

interface SkinIconProps {
  /** The class names of an icon font's glyph, or anything that React can show. */
  readonly icon: ReactNode;
  readonly otherwise: IconName;
}

/** A skin's icon, or a built-in one if the skin has none. */
export function SkinIcon({ icon, otherwise }: SkinIconProps): ReactElement {
  if (icon === undefined) return <Icon name={otherwise} />;
  return typeof icon === 'string' ? (
    <i className={icon} aria-hidden />
  ) : (
    <span aria-hidden>{icon}</span>
  );
}

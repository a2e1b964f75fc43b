import { Icon, type IconName } from '@imkit/frame';
import type { ReactElement, ReactNode } from 'react';

interface SkinIconProps {
  /** The class names of an icon font's glyph, or any React node. */
  readonly icon: ReactNode;
  readonly fallback: IconName;
}

/** A skin's icon, or a built-in one if the skin has none. */
export function SkinIcon({ icon, fallback }: SkinIconProps): ReactElement {
  if (icon === undefined) return <Icon name={fallback} />;
  return typeof icon === 'string' ? (
    <i className={icon} aria-hidden />
  ) : (
    <span aria-hidden>{icon}</span>
  );
}

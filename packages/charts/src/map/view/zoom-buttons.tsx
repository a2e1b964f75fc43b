import { Icon, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { PanZoomControls } from './use-pan-zoom';

/** Zoom buttons, for keyboard users and for those who do not know the gestures. */
export function ZoomButtons({ zoomBy, reset }: PanZoomControls): ReactElement {
  const text = useText();
  const buttons = [
    { icon: 'plus', name: text.zoomIn, press: () => zoomBy(2) },
    { icon: 'minus', name: text.zoomOut, press: () => zoomBy(1 / 2) },
    { icon: 'fit', name: text.resetView, press: reset },
  ] as const;
  return (
    <div className="imkit-zoom">
      {buttons.map(({ icon, name, press }) => (
        <button
          key={icon}
          type="button"
          className="imkit-button"
          aria-label={name}
          title={name}
          onClick={press}
        >
          <Icon name={icon} />
        </button>
      ))}
    </div>
  );
}

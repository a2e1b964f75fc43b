import {
  HeaderDetails,
  ErrorBoundary,
  ErrorNotice,
  ExportMenu,
  Lazy,
  useTitleText,
  VisualCard,
  type CardOptions,
  type MarkProps,
  type StateRenderers,
  type VisualProps,
} from '@imkit/frame';
import { useCallback, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { LayersContext, type SetLayer } from './layer/use-register-layer';
import type { Layer } from './layer/layer';
import { MapView, type MapOptions } from './view/map-view';

/** The props of `GeoMap`. */
export interface GeoMapProps<Title extends ReactNode = string>
  extends
    CardOptions<Title>,
    StateRenderers,
    MarkProps,
    MapOptions,
    Pick<VisualProps, 'exportable' | 'lazy'> {
  /** Identifies the card. Rules and drill paths use the ids of the layers instead. */
  readonly id: string;
  /** `ShapeLayer` and `PointLayer` elements. Points are drawn above shapes. */
  readonly children?: ReactNode;
}

/** A map of several layers, each of which is a visual with its own query, rules and drill path. */
export function GeoMap(props: GeoMapProps<ReactNode>): ReactElement {
  return (
    <Lazy lazy={props.lazy}>
      <ErrorBoundary
        fallback={(error, retry) => (
          <VisualCard props={props} size="chart">
            <ErrorNotice error={error} retry={retry} />
          </VisualCard>
        )}
      >
        <LayeredMap {...props} />
      </ErrorBoundary>
    </Lazy>
  );
}

function LayeredMap({ children, ...props }: GeoMapProps<ReactNode>): ReactElement {
  const [byId, setById] = useState<ReadonlyMap<string, Layer | undefined>>(new Map());
  // A removed layer keeps its entry, so that it has the same drawing order if it returns.
  const setLayer = useCallback<SetLayer>(
    (id, next) => setById((old) => new Map(old).set(id, next)),
    [],
  );
  const layers = useMemo(
    () =>
      ['shapes', 'points'].flatMap((kind) =>
        [...byId.values()].flatMap((layer) => (layer?.kind === kind ? layer : [])),
      ),
    [byId],
  );
  const defaultTitle = layers[0]?.title ?? '';
  const shownTitle = props.title ?? defaultTitle;
  const [title, titleRef] = useTitleText(shownTitle, defaultTitle);
  const tables = layers.flatMap(({ id, title, visual: { result } }) =>
    result && props.exportable !== false ? { title: title || id, result } : [],
  );
  const paused = layers.some(({ visual }) => visual.status === 'paused');
  return (
    <VisualCard
      props={{ ...props, title: shownTitle }}
      name={title}
      titleRef={titleRef}
      size="chart"
      busy={!paused && (layers.length === 0 || layers.some(({ busy }) => busy))}
      paused={paused}
      aside={layers.map(({ id, visual }) => (
        <HeaderDetails key={id} id={id} visual={visual} />
      ))}
      menu={tables[0] && <ExportMenu title={title || props.id} tables={tables} />}
    >
      <LayersContext.Provider value={setLayer}>{children}</LayersContext.Provider>
      <div className="imkit-content">
        <MapView {...props} layers={layers} />
      </div>
    </VisualCard>
  );
}

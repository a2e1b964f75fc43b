import { Frame, type ContentProps, type VisualProps } from '@imkit/frame';
import type { ReactElement } from 'react';
import { useShapeLayer, type ShapeOptions } from './layer/use-shape-layer';
import { MapView, type MapOptions } from './view/map-view';

/** What `VectorMap` takes. */
export interface VectorMapProps
  extends Omit<VisualProps, 'select' | 'rollup' | 'pivotBy'>, ShapeOptions, MapOptions {}

interface Drilling extends VectorMapProps {
  /** The props with no level's options over them, from which the levels above are worked out. */
  readonly given: VectorMapProps;
}

/** Shapes coloured by a measure. A drill replaces them with those of the next level. */
export function VectorMap(props: VectorMapProps): ReactElement {
  return <Frame<Drilling> props={{ ...props, given: props }} content={Shapes} />;
}

function Shapes({ props, visual, title }: ContentProps<Drilling>): ReactElement {
  const layer = useShapeLayer(props.given, visual, title);
  return <MapView id={props.id} projection={props.projection} layers={[layer]} />;
}

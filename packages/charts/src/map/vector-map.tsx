import { Frame, type ContentProps, type VisualProps } from '@imkit/frame';
import type { ReactElement, ReactNode } from 'react';
import { useShapeLayer, type ShapeOptions } from './layer/use-shape-layer';
import { MapView, type MapOptions } from './view/map-view';

/** The props of `VectorMap`. */
export interface VectorMapProps<Title extends ReactNode = string>
  extends Omit<VisualProps<Title>, 'select' | 'rollup' | 'pivotBy'>, ShapeOptions, MapOptions {}

interface VectorMapContentProps extends VectorMapProps<ReactNode> {
  /** The props before any drill level's options apply, from which earlier levels are derived. */
  readonly given: VectorMapProps<ReactNode>;
}

/** A map of shapes coloured by a measure. A drill replaces them with the next level's shapes. */
export function VectorMap(props: VectorMapProps<ReactNode>): ReactElement {
  return (
    <Frame<VectorMapContentProps> props={{ ...props, given: props }} content={VectorMapContent} />
  );
}

function VectorMapContent({
  props,
  visual,
  title,
}: ContentProps<VectorMapContentProps>): ReactElement {
  const layer = useShapeLayer(props.given, visual, title);
  return <MapView id={props.id} projection={props.projection} layers={[layer]} />;
}

import type { ECElementEvent, ECharts } from 'echarts/core';
import { useEffect } from 'react';
import type { Item, Pointer } from './mark';

/** Reports the pointer over shapes that ECharts lays out, and highlights the current item. */
export function useItemEvents(
  chart: ECharts | undefined,
  current: Item | undefined,
  onPointer: (pointer: Pointer | undefined) => void,
): void {
  useEffect(() => {
    if (!chart || chart.isDisposed()) return;
    const move = ({ event, seriesIndex = 0, dataIndex, dataType }: ECElementEvent): void => {
      const item = { seriesIndex, dataIndex, dataType: dataType === 'main' ? undefined : dataType };
      onPointer(event && { x: event.offsetX, y: event.offsetY, item });
    };
    const leave = (): void => onPointer(undefined);
    // A tap has no `mousemove` before it, so `mousedown` also reports the pointer.
    chart.on('mousemove', move).on('mousedown', move).on('mouseout', leave);
    return () => {
      if (!chart.isDisposed())
        chart.off('mousemove', move).off('mousedown', move).off('mouseout', leave);
    };
  }, [chart, onPointer]);

  useEffect(() => {
    if (!chart || !current || chart.isDisposed()) return;
    chart.dispatchAction({ type: 'highlight', ...current });
    return () => {
      if (!chart.isDisposed()) chart.dispatchAction({ type: 'downplay', ...current });
    };
  }, [chart, current]);
}

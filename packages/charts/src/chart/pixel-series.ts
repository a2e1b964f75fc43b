/** An ECharts custom series of shapes that are already placed in pixels, with one list for each datum. */
export function pixelSeries(shapes: readonly (readonly object[])[]): object {
  return {
    type: 'custom',
    coordinateSystem: 'none',
    silent: true,
    z: 3,
    data: shapes.map((_, i) => i),
    renderItem: ({ dataIndex }: { dataIndex: number }) => ({
      type: 'group',
      $mergeChildren: false,
      children: shapes[dataIndex],
    }),
  };
}

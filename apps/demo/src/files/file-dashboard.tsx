import { AutoDashboard, createEngine, FilterBar, IMProvider } from 'imkit';
import type { FileTable } from 'imkit/files';
import { memo, useEffect, useState, type ReactElement } from 'react';

/**
 * The dashboard of one table. Give each table its own React key, to reset the filters and undo
 * history.
 */
export const FileDashboard = memo(function FileDashboard(props: {
  readonly table: FileTable;
}): ReactElement {
  const [engine] = useState(() => createEngine({ sources: { file: props.table } }));
  useEffect(() => () => engine.dispose(), [engine]);
  return (
    <IMProvider engine={engine}>
      <FilterBar className="file-filters" history />
      <AutoDashboard source="file" />
    </IMProvider>
  );
});

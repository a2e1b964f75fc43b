import { useMemo, useState } from 'react';
import type { ColumnLayout, TableColumnProps, TableLayout } from './column-options';

/** A column's layout, with the room that the icons of its rules take. */
interface ResolvedLayout extends ColumnLayout {
  readonly iconWidth: number;
}

const RULE_ICON_WIDTH = 20;

/** The layout of a table's columns: the viewer's changes over the `columns` prop. */
export interface LayoutState {
  readonly layoutOf: (key: string) => ResolvedLayout;
  readonly change: (changes: TableLayout) => void;
  /** Drops the viewer's changes. It is undefined while there are none. */
  readonly reset: (() => void) | undefined;
}

/** Holds the widths, pins and hidden columns that a viewer has chosen. */
export function useTableLayout(props: TableColumnProps): LayoutState {
  const { columns, initialLayout, onLayoutChange } = props;
  const [layout, setLayout] = useState(initialLayout ?? {});
  // Inline options are new at each render, and only these of them move columns.
  const givenKey = JSON.stringify([
    layoutsIn(columns ?? {}),
    Object.keys(columns ?? {}).filter((name) => columns?.[name]?.rules),
  ]);
  const layoutOf = useMemo(() => {
    const [given, withRules] = JSON.parse(givenKey) as [TableLayout, string[]];
    return (key: string): ResolvedLayout => ({
      ...entryOf(given, key),
      ...entryOf(layout, key),
      iconWidth: withRules.includes(key) ? RULE_ICON_WIDTH : 0,
    });
  }, [givenKey, layout]);

  function replace(next: TableLayout): void {
    setLayout(next);
    onLayoutChange?.(next);
  }
  function change(changes: TableLayout): void {
    const merged = Object.entries(changes).map(
      ([key, changed]) => [key, { ...entryOf(layout, key), ...changed }] as const,
    );
    replace(layoutsIn({ ...layout, ...Object.fromEntries(merged) }));
  }
  const reset = Object.keys(layout).length > 0 ? () => replace({}) : undefined;
  return { layoutOf, change, reset };
}

/** A column's entry in a record. A column may be named like a member of every object. */
export function entryOf<Entry>(
  record: Readonly<Record<string, Entry>> | undefined,
  name: string,
): Entry | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Keeps only the layout options that are set, and the columns that have any. */
function layoutsIn(columns: TableLayout): TableLayout {
  const entries = Object.entries(columns).flatMap(([key, options]) => {
    const { width, pinned, hidden } = { ...options };
    const set = Object.entries({ width, pinned, hidden }).filter(([, each]) => each !== undefined);
    return set.length > 0 ? [[key, Object.fromEntries(set)] as const] : [];
  });
  return Object.fromEntries(entries);
}

import { min, onBranch, useBranch, useVisual } from 'imkit';
import type { ReactElement } from 'react';
import { NumberCell } from './number-cell';
import { BASE } from './use-branches';

interface EditorProps {
  readonly store: string;
  readonly heading: string;
  /** The labels of the fields to edit. */
  readonly fields: Readonly<Record<string, string>>;
  readonly decimals: number;
  /** Updates the row called `name`. If undefined, the editor is read-only. */
  readonly save: ((store: string, name: string, set: object) => Promise<boolean>) | undefined;
}

/**
 * Edits a store's rows. It is registered as a visual, so it updates when the branch or its data
 * changes.
 */
export function Editor({ store, heading, fields, decimals, save }: EditorProps): ReactElement {
  const branch = useBranch();
  const columns = Object.entries(fields);
  const measures = columns.flatMap(([field]) => [
    [field, min(field)] as const,
    [`base ${field}`, onBranch(min(field), BASE)] as const,
  ]);
  const { result, error } = useVisual({
    id: `edit-${store}`,
    query: { source: store, groupBy: 'name', measures: Object.fromEntries(measures) },
    defaultRule: { receive: false },
  });
  return (
    <table>
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          {columns.map(([field, label]) => (
            <th key={field} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      {/* Remounts for each branch, to discard unsaved input. */}
      <tbody key={branch}>
        {result?.rows.map((row) => {
          const name = String(row.name);
          return (
            <tr key={name}>
              <th scope="row">{name}</th>
              {columns.map(([field]) => (
                <td key={field}>
                  <NumberCell
                    label={`${name} ${field}`}
                    value={Number(row[field])}
                    base={Number(row[`base ${field}`])}
                    decimals={decimals}
                    save={save && ((value) => save(store, name, { [field]: value }))}
                  />
                </td>
              ))}
            </tr>
          );
        })}
        {error && (
          <tr>
            <td colSpan={columns.length + 1}>{error.message}</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}

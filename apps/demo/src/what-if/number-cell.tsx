import { useState, type ReactElement } from 'react';

interface NumberCellProps {
  readonly label: string;
  readonly value: number;
  /** The value on the base branch. */
  readonly base: number;
  readonly decimals: number;
  /** Saves a value, and resolves to whether that succeeded. If undefined, the cell is read-only. */
  readonly save: ((value: number) => Promise<boolean>) | undefined;
}

const MAX_VALUE = 999;

/** A number input that saves on Enter or blur. Escape discards the typed text. */
export function NumberCell({ label, value, base, decimals, save }: NumberCellProps): ReactElement {
  const [typed, setTyped] = useState<string>();
  // An optimistic update: the saved value is shown until the `value` prop changes.
  const [saved, setSaved] = useState<{ from: number; to: number }>();
  if (saved && saved.from !== value) setSaved(undefined);
  const shown = saved?.to ?? value;

  function commit(next: number): void {
    setTyped(undefined);
    if (next === shown) return;
    setSaved({ from: value, to: next });
    void save?.(next).then((isSaved) => isSaved || setSaved(undefined));
  }

  return (
    <div className="number-cell" data-changed={shown !== base}>
      {shown !== base && (
        <button
          type="button"
          disabled={!save}
          title="Reset"
          aria-label={`Reset ${label} to ${base.toFixed(decimals)}`}
          onClick={() => commit(base)}
        >
          {base.toFixed(decimals)}
        </button>
      )}
      <input
        type="number"
        inputMode="decimal"
        aria-label={label}
        required
        readOnly={!save}
        min={0}
        max={MAX_VALUE}
        step={10 ** -decimals}
        value={typed ?? shown.toFixed(decimals)}
        onChange={({ target }) => setTyped(target.value)}
        onBlur={({ target }) =>
          commit(typed && target.validity.valid ? target.valueAsNumber : shown)
        }
        onKeyDown={({ key, currentTarget: input }) => {
          if (key === 'Escape') setTyped(undefined);
          if (key === 'Enter' && typed !== undefined && input.reportValidity())
            commit(input.valueAsNumber);
        }}
      />
    </div>
  );
}

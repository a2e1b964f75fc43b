import type { ReactElement } from 'react';

interface SegmentedControlProps<Key extends string> {
  readonly name: string;
  readonly options: Readonly<Record<Key, string>>;
  readonly value: Key;
  readonly onChange: (value: Key) => void;
}

/** Radio buttons drawn as one segmented control. */
export function SegmentedControl<Key extends string>(
  props: SegmentedControlProps<Key>,
): ReactElement {
  const { name, options, value, onChange } = props;
  return (
    <div className="choice" role="radiogroup" aria-label={name}>
      {(Object.keys(options) as Key[]).map((key) => (
        <label key={key}>
          <input type="radio" name={name} checked={key === value} onChange={() => onChange(key)} />
          {options[key]}
        </label>
      ))}
    </div>
  );
}

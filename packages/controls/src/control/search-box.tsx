import { Icon, useStyles, useText } from '@imkit/frame';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { controlCss } from './control.css';

interface SearchBoxProps {
  readonly label: string;
  readonly placeholder?: string | undefined;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** Called when typing pauses, and at once on Enter or when the box is emptied. */
  readonly onSearch: (value: string) => void;
  readonly children?: ReactNode;
}

const DEBOUNCE_MS = 250;

/** A text box that searches when typing pauses. */
export function SearchBox(props: SearchBoxProps): ReactElement {
  const { label, placeholder, value, onChange, onSearch, children } = props;
  const text = useText();
  const styles = useStyles(controlCss);
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function change(next: string, isFinal: boolean): void {
    clearTimeout(timer.current);
    onChange(next);
    if (isFinal) onSearch(next);
    else timer.current = setTimeout(() => onSearch(next), DEBOUNCE_MS);
  }

  return (
    <div ref={styles} className="imkit-field">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label={label}
        placeholder={placeholder ?? text.search}
        value={value}
        onChange={({ target }) => change(target.value, target.value === '')}
        onKeyDown={({ key }) => key === 'Enter' && change(value, true)}
      />
      {children}
      {value !== '' && (
        <button
          type="button"
          className="imkit-button"
          aria-label={text.clearSearch}
          onClick={() => {
            input.current?.focus();
            change('', true);
          }}
        >
          <Icon name="close" />
        </button>
      )}
    </div>
  );
}

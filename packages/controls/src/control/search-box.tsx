import { Icon, useStyles, useText } from '@imkit/frame';
import { useEffect, useRef, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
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
const INPUT_METHOD_KEY_CODE = 229;

/** A text box that searches when typing pauses, but never for an input method's uncommitted text. */
export function SearchBox(props: SearchBoxProps): ReactElement {
  const { label, placeholder, value, onChange, onSearch, children } = props;
  const text = useText();
  const styles = useStyles(controlCss);
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const isComposing = useRef(false);
  useEffect(() => () => clearTimeout(timer.current), []);

  function change(next: string, isFinal: boolean): void {
    clearTimeout(timer.current);
    onChange(next);
    if (isComposing.current) return;
    if (isFinal) onSearch(next);
    else timer.current = setTimeout(() => onSearch(next), DEBOUNCE_MS);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Safari ends the composition before the key that ends it, which only its code then marks.
    if (event.nativeEvent.isComposing || event.keyCode === INPUT_METHOD_KEY_CODE) {
      // The input method's Enter and Escape are not for a dialog or a form around the box.
      event.stopPropagation();
    } else if (event.key === 'Enter') change(value, true);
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
        onCompositionStart={() => {
          isComposing.current = true;
          clearTimeout(timer.current);
        }}
        onCompositionEnd={({ currentTarget }) => {
          isComposing.current = false;
          change(currentTarget.value, false);
        }}
        onKeyDown={onKeyDown}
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

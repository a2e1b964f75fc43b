import { useText, type DashboardText } from '@imkit/frame';
import { useHistory } from '@imkit/hooks';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Chip } from './chip';

/** Long enough that a drag is announced once it pauses, and not at each step. */
const DEBOUNCE_MS = 300;

/** Announces every filter change to screen readers, wherever it came from. */
export function Announcer({ chips }: { readonly chips: readonly Chip[] }): ReactElement {
  const text = useText();
  const announced = useRef(chips);
  const [message, setMessage] = useState('');
  const { canUndo, canRedo } = useHistory();
  // The initial filters are not announced, even when their labels load later.
  const isInitial = !canUndo && !canRedo;
  useEffect(() => {
    if (isInitial) announced.current = chips;
    const timer = setTimeout(() => {
      const change = describeChange(announced.current, chips, text);
      announced.current = chips;
      if (change) setMessage(change);
    }, DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [chips, text, isInitial]);
  return (
    <span className="imkit-unseen" role="status">
      {message}
    </span>
  );
}

function describeChange(
  before: readonly Chip[],
  after: readonly Chip[],
  text: DashboardText,
): string {
  const stateOf = ({ filter, label, sentence }: Chip): string =>
    filter.disabled ? text.filterDisabled(label) : text.filterApplied(sentence);
  const known = new Set(before.map(stateOf));
  const removed = before.filter((old) => !after.some(({ filter }) => filter.id === old.filter.id));
  return [
    ...removed.map(({ label }) => text.filterRemoved(label)),
    ...after.map(stateOf).filter((state) => !known.has(state)),
  ].join(' ');
}

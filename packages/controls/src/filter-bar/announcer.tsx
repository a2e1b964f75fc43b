import { useText, type DashboardText } from '@imkit/frame';
import { useHistory } from '@imkit/hooks';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { Chip } from './chip';

/** Long enough that a drag is announced when it rests, not at each step. */
const QUIET_MS = 300;

/** Tells screen readers how the filters changed, whatever changed them. */
export function Announcer({ chips }: { readonly chips: readonly Chip[] }): ReactElement {
  const text = useText();
  const announced = useRef(chips);
  const [message, setMessage] = useState('');
  const { canUndo, canRedo } = useHistory();
  // The filters that a page opens with are no news, even once their source has labelled them.
  const isOpening = !canUndo && !canRedo;
  useEffect(() => {
    if (isOpening) announced.current = chips;
    const timer = setTimeout(() => {
      const change = describeChange(announced.current, chips, text);
      announced.current = chips;
      if (change) setMessage(change);
    }, QUIET_MS);
    return () => clearTimeout(timer);
  }, [chips, text, isOpening]);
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

import { useIgnoredFilters } from '@imkit/hooks';
import type { ReactElement } from 'react';
import { Icon } from '../style/icon';
import { useText } from '../text/text-provider';

/** Lists the enabled filters that do not affect a visual, except those that it sent. */
export function IgnoredFiltersNote({ id }: { readonly id: string }): ReactElement | null {
  const text = useText();
  const ignored = useIgnoredFilters(id).filter(({ sender }) => sender !== id);
  if (ignored.length === 0) return null;
  const hint = text.unreached([...new Set(ignored.map(({ label }) => label))]);
  return (
    <span className="imkit-note imkit-unreached" title={hint}>
      <Icon name="unfiltered" />
      <span className="imkit-clip">{hint}</span>
    </span>
  );
}

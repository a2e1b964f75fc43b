import type { Breadcrumb, PathState, VisualActions } from '@imkit/manager';
import type { MouseEvent, ReactElement } from 'react';
import { Icon } from '../style/icon';
import type { Translation } from '../text/text';
import { useText } from '../text/text-provider';
import { translateValue } from '../text/translate-value';
import { focusCard } from './card';

interface BreadcrumbsProps {
  readonly path: PathState;
  readonly drillUp: VisualActions['drillUp'];
}

/** The breadcrumbs of one drill path. Clicking one drills up to its level. */
export function Breadcrumbs({ path, drillUp }: BreadcrumbsProps): ReactElement {
  const text = useText();
  const { breadcrumbs, group } = path;
  const goTo = (level: number, { currentTarget }: MouseEvent<HTMLElement>): void => {
    focusCard(currentTarget);
    void drillUp(level, group);
  };
  return (
    <ol className="imkit-crumbs" aria-label={text.drillPath}>
      {breadcrumbs.map((crumb, i) => {
        const { level } = crumb;
        const name = i === 0 ? text.drillRoot : nameOf(crumb, path, text);
        return (
          <li key={level} title={name}>
            {i > 0 && <Icon name="right" />}
            {i < breadcrumbs.length - 1 ? (
              <button type="button" className="imkit-clip" onClick={(event) => goTo(level, event)}>
                {name}
              </button>
            ) : (
              <span className="imkit-clip" aria-current="location">
                {name}
              </span>
            )}
          </li>
        );
      })}
    </ol>
  );
}

/** Translates the words in a breadcrumb's label, which the manager writes in English. */
function nameOf(
  { level, label, values }: Breadcrumb,
  { path }: PathState,
  text: Translation,
): string {
  const isPeriod = ['YEAR', 'QUARTER'].includes(path[level - 1] ?? '');
  const isBoolean = values.some((value) => typeof value === 'boolean');
  let name = translateValue(label, isPeriod ? 'date' : isBoolean ? 'boolean' : 'string', text);
  if (values.includes(null)) name = name.replace('(No value)', () => text.noValue);
  return values.includes('') ? name.replace('(Empty)', () => text.emptyValue) : name;
}

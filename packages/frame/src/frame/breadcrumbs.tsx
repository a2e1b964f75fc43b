import type { PathState, VisualActions } from '@imkit/manager';
import type { MouseEvent, ReactElement } from 'react';
import { Icon } from '../style/icon';
import { useText } from '../text/text-provider';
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
      {breadcrumbs.map(({ level, label }, i) => {
        const name = i === 0 ? text.drillRoot : label;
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

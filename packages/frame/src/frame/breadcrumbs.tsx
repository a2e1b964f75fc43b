import type { DrillState } from '@imkit/manager';
import type { MouseEvent, ReactElement } from 'react';
import { Icon } from '../style/icon';
import { useText } from '../text/text-provider';
import { focusCard } from './card';

interface BreadcrumbsProps {
  readonly drill: DrillState;
  readonly drillUp: (level: number) => unknown;
}

/** The way back up from a drilled visual. */
export function Breadcrumbs({ drill, drillUp }: BreadcrumbsProps): ReactElement {
  const text = useText();
  const { breadcrumbs } = drill;
  const goTo = (level: number, { currentTarget }: MouseEvent<HTMLElement>): void => {
    focusCard(currentTarget);
    drillUp(level);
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

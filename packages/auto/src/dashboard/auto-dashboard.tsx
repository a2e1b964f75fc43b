import { PendingCard, useAsyncQuery } from '@imkit/controls';
import { ImkitError, quote } from '@imkit/engine';
import { classNames, Lazy, useStyles, useText, type CardOptions } from '@imkit/frame';
import { VisibilityContext, useInteractionManager } from '@imkit/hooks';
import type { ReactElement } from 'react';
import { chooseLayout } from '../choice/choose-layout';
import type { SourceField } from '../profile/profile';
import { profileSource } from '../profile/profile-source';
import { autoCss } from './auto.css';
import { fieldOptionsOf } from './field-options';
import { useFields } from './use-fields';
import { Visuals } from './visuals';

/** The props of `AutoDashboard`. */
export interface AutoDashboardProps extends Pick<CardOptions, 'className' | 'style'> {
  /** The name of the source to show. */
  readonly source: string;
  /** The prefix of its visuals' ids. The default is the source's name. */
  readonly id?: string | undefined;
  /** The maximum number of charts and slicers. The default is 8. */
  readonly maxCharts?: number | undefined;
  /** A heading above the visuals. */
  readonly title?: string | undefined;
}

/**
 * Generates a dashboard for any source, choosing visuals from its fields' types, names and values.
 */
export function AutoDashboard(props: AutoDashboardProps): ReactElement {
  const { source, id = source, maxCharts = 8, title, className, style } = props;
  if (!(maxCharts >= 0)) {
    const message = `The maxCharts of AutoDashboard is ${quote(maxCharts)}. Give a number from 0 up.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  const styles = useStyles(autoCss);
  return (
    <section
      ref={styles}
      className={classNames('imkit-auto', className)}
      style={style}
      aria-label={title}
    >
      {title && <h2 className="imkit imkit-auto-title">{title}</h2>}
      <Lazy>
        <FieldsLoader key={source} {...{ source, id, maxCharts }} />
      </Lazy>
    </section>
  );
}

interface LoaderProps {
  readonly source: string;
  readonly id: string;
  readonly maxCharts: number;
}

/**
 * Loads the source's fields. The visuals stay mounted when rows change, and remount when fields
 * change.
 */
function FieldsLoader(settings: LoaderProps): ReactElement {
  const queryState = useFields(settings.source, settings.id);
  if (!queryState.value)
    return <PendingCard props={{ id: settings.id }} size="chart" queryState={queryState} />;
  return (
    <ProfileLoader
      key={JSON.stringify(queryState.value)}
      {...settings}
      sourceFields={queryState.value}
    />
  );
}

function ProfileLoader(
  props: LoaderProps & { readonly sourceFields: readonly SourceField[] },
): ReactElement {
  const { source, id, maxCharts, sourceFields } = props;
  const { engine } = useInteractionManager();
  const text = useText();
  const queryState = useAsyncQuery([source], source, (signal) =>
    profileSource(engine, source, sourceFields, { signal }),
  );
  const profile = queryState.value;
  if (!profile?.rows) {
    const message = profile && text.empty;
    return <PendingCard props={{ id }} size="chart" queryState={{ ...queryState, message }} />;
  }
  const data = { source, fields: fieldOptionsOf(sourceFields, profile) };
  // Resets the visibility context, so that each visual waits for its own card to be on screen.
  return (
    <VisibilityContext.Provider value={undefined}>
      <Visuals id={id} layout={chooseLayout(profile, maxCharts)} data={data} />
    </VisibilityContext.Provider>
  );
}

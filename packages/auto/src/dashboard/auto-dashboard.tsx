import { Pending, useAnswer } from '@imkit/controls';
import { ImkitError, quote } from '@imkit/engine';
import { classNames, Lazy, useStyles, useText, type CardProps } from '@imkit/frame';
import { PresenceContext, useInteractionManager } from '@imkit/hooks';
import type { ReactElement } from 'react';
import { chooseLayout } from '../choice/choose-layout';
import type { ListedField } from '../profile/profile';
import { profileSource } from '../profile/profile-source';
import { autoCss } from './auto.css';
import { fieldOptionsOf } from './field-options';
import { useFields } from './use-fields';
import { Visuals } from './visuals';

/** What `AutoDashboard` takes. */
export interface AutoDashboardProps extends Pick<CardProps, 'className' | 'style'> {
  readonly source: string;
  /** Starts the id of each of its visuals. The default is the source's name. */
  readonly id?: string | undefined;
  /** The most charts and slicers to show. The default is 8. */
  readonly maxCharts?: number | undefined;
  /** A heading above the visuals. */
  readonly title?: string | undefined;
}

/** A whole dashboard for any source, chosen from its fields' types, names and values. */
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
        <Described key={source} {...{ source, id, maxCharts }} />
      </Lazy>
    </section>
  );
}

interface Settings {
  readonly source: string;
  readonly id: string;
  readonly maxCharts: number;
}

/** New rows leave the visuals in place while they load. New fields start the dashboard afresh. */
function Described(settings: Settings): ReactElement {
  const answer = useFields(settings.source, settings.id);
  if (!answer.value) return <Pending props={{ id: settings.id }} size="chart" answer={answer} />;
  return <Profiled key={JSON.stringify(answer.value)} {...settings} listed={answer.value} />;
}

function Profiled(props: Settings & { readonly listed: readonly ListedField[] }): ReactElement {
  const { source, id, maxCharts, listed } = props;
  const { engine } = useInteractionManager();
  const text = useText();
  const answer = useAnswer(source, (signal) => profileSource(engine, source, listed, { signal }));
  const profile = answer.value;
  if (!profile?.rows) {
    const message = profile && text.empty;
    return <Pending props={{ id }} size="chart" answer={{ ...answer, message }} />;
  }
  const data = { source, fields: fieldOptionsOf(listed, profile) };
  // From here on, each visual waits for its own card to be on screen.
  return (
    <PresenceContext.Provider value={undefined}>
      <Visuals id={id} layout={chooseLayout(profile, maxCharts)} data={data} />
    </PresenceContext.Provider>
  );
}

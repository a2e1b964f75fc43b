import {
  ImkitError,
  type AsyncSourceInput,
  type EngineOptions,
  type SourceInput,
} from '@imkit/engine';
import {
  initialLink,
  InteractionManager,
  isEqual,
  type ManagerOptions,
  type UrlOptions,
} from '@imkit/manager';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { ManagerContext } from './context';
import { FrameScheduler, SchedulerContext } from './frame-scheduler';
import { useIsomorphicLayoutEffect, useInstance } from './lifecycle';
import {
  checkControlled,
  useControlledFilters,
  type ControlledProps,
} from './use-controlled-filters';
import { useLatestOptions } from './use-latest-options';
import { useOwnEngine } from './use-own-engine';
import { useUrlSync } from './use-url-sync';
import { LazyContext } from './visibility';

type Settings = Omit<ManagerOptions, 'engine'>;
type Without<Options> = { readonly [Key in keyof Options]?: undefined };

interface Parent {
  readonly children?: ReactNode;
}

type Dashboard<Input extends AsyncSourceInput> = Parent &
  (
    | ({ readonly manager: InteractionManager } & Without<
        ManagerOptions & EngineOptions & ControlledProps
      >)
    | ({ readonly manager?: undefined } & ManagerOptions & ControlledProps & Without<EngineOptions>)
    | ({ readonly manager?: undefined; readonly engine?: undefined } & Settings &
        ControlledProps &
        EngineOptions<Input>)
  );

/**
 * The props of `IMProvider`. Pass one of: a `manager`; an `engine` with manager options; or
 * `sources` with engine and manager options.
 */
export type IMProviderProps<Input extends AsyncSourceInput = SourceInput> = Dashboard<Input> & {
  /** Whether visuals defer their queries while they are off screen. The default is true. */
  readonly lazy?: boolean | undefined;
};

/** Connects the visuals inside it into one cross-filtering dashboard. */
export function IMProvider({
  lazy = true,
  ...props
}: IMProviderProps<AsyncSourceInput>): ReactElement {
  const [scheduler] = useState(() => new FrameScheduler());
  return (
    <SchedulerContext.Provider value={scheduler}>
      <LazyContext.Provider value={lazy}>{renderProvider(props)}</LazyContext.Provider>
    </SchedulerContext.Provider>
  );
}

function renderProvider(props: Dashboard<AsyncSourceInput>): ReactElement {
  const given = (['manager', 'engine', 'sources'] as const).filter((key) => props[key]);
  if (given.length !== 1) {
    const message = `IMProvider needs one of manager, engine and sources, but has ${given.join(' and ') || 'none'}.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  if (props.manager) {
    if (props.value ?? props.onChange) {
      const message =
        'IMProvider takes value and onChange with an engine or sources, not with a manager. Use its restore and subscribe.';
      throw new ImkitError('INVALID_OPTION', message);
    }
    return (
      <ManagerContext.Provider value={props.manager}>{props.children}</ManagerContext.Provider>
    );
  }
  return props.engine ? <ManagerOwner {...props} /> : <EngineOwner {...props} />;
}

function EngineOwner(
  props: Parent & Settings & ControlledProps & EngineOptions<AsyncSourceInput>,
): ReactElement {
  const {
    children,
    rules,
    restrictions,
    drill,
    context,
    branch,
    filters,
    snapshot,
    url,
    value,
    onChange,
    sources,
    ...rest
  } = props;
  const { options, commit } = useLatestOptions({ ...rest, sources });
  const engine = useOwnEngine(options);
  useIsomorphicLayoutEffect(() => commit(engine));
  const settings = { engine, rules, restrictions, drill, context, branch, filters, snapshot, url };
  return (
    <ManagerOwner {...settings} value={value} onChange={onChange}>
      {children}
    </ManagerOwner>
  );
}

function ManagerOwner(props: Parent & ManagerOptions & ControlledProps): ReactElement {
  const { children, url, value, onChange, ...given } = props;
  const sync = url === true ? {} : url || undefined;
  checkControlled(props, sync !== undefined);
  const options = value ? { ...given, filters: value, snapshot: undefined } : given;
  const manager = useInstance(
    options.engine,
    (previous?: InteractionManager) =>
      new InteractionManager(options, previous?.getSnapshot() ?? (sync && initialLink(sync))),
  );
  return (
    <ManagerContext.Provider value={manager}>
      <SyncSettings
        manager={manager}
        settings={options}
        sync={sync}
        controlled={{ value, onChange }}
      />
      {children}
    </ManagerContext.Provider>
  );
}

interface SyncSettingsProps {
  readonly manager: InteractionManager;
  readonly settings: Settings;
  readonly sync: UrlOptions | undefined;
  readonly controlled: ControlledProps;
}

/**
 * Applies changed props to the manager. It is the first child, so its effects run before any visual
 * starts a query.
 */
function SyncSettings({ manager, settings, sync, controlled }: SyncSettingsProps): null {
  const applied = useRef(settings);
  useIsomorphicLayoutEffect(() => {
    const before = applied.current;
    applied.current = settings;
    const { rules = {}, restrictions, drill, context, branch } = settings;
    for (const id of Object.keys({ ...before.rules, ...rules })) {
      if (!isEqual(before.rules?.[id], rules[id])) manager.addRule(id, rules[id] ?? {});
    }
    if (!isEqual(before.restrictions, restrictions)) manager.setRestrictions(restrictions ?? []);
    if (!isEqual(before.drill, drill)) manager.drill(drill ?? {});
    if (!isEqual(before.context, context)) manager.setContext(context);
    if (before.branch !== branch) manager.setBranch(branch);
  }, [manager, settings]);

  useUrlSync(manager, sync);
  useControlledFilters(manager, controlled);
  return null;
}

import type { ReactElement } from 'react';
import type {
  CallOptions,
  Engine,
  EngineOptions,
  Granularity,
  Measure,
  Query,
  Result,
  RowOf,
  ValueInput,
} from '@imkit/engine';
import type { IMProviderProps, UseVisualOptions, UseVisualResult } from '@imkit/hooks';
import type {
  Breakpoints,
  DrillLevel,
  InteractionManager,
  LevelOptions,
  ManagerOptions,
  NewFilter,
} from '@imkit/manager';
import type { ResultOf } from './aggregates';
import type { TypedProps } from './props';
import type { FieldName, InputFor, RowTypes, SourceName } from './register';
import type { TypedSources } from './sources';

type FieldOrGranularity = FieldName | Granularity;

interface TypedDrillLevel extends DrillLevel {
  readonly field: FieldOrGranularity;
  readonly source?: SourceName | undefined;
  readonly default?: (LevelOptions & { readonly source?: SourceName | undefined }) | undefined;
}

type TypedDrillPath =
  | readonly (FieldOrGranularity | TypedDrillLevel)[]
  | { readonly breakpoints: Breakpoints }
  | 'AUTO';

interface TypedVisualDrill {
  readonly [group: `group${number}`]: TypedDrillPath | undefined;
  readonly [group: `colGroup${number}`]: TypedDrillPath | undefined;
  readonly rows?: Readonly<Record<number, TypedDrillPath>> | undefined;
  readonly columns?: Readonly<Record<number, TypedDrillPath>> | undefined;
}

/** A `DrillConfig` whose levels are granularities, or fields of any registered source. */
export type TypedDrillConfig = Readonly<Record<string, TypedVisualDrill>>;

interface NewFilterOn<
  Source extends string,
  Field extends string,
  Input extends ValueInput,
> extends NewFilter {
  readonly source?: Source | undefined;
  readonly field: Field;
  readonly values: readonly (Input | null)[];
}

type NewFilterOnRow<Source extends string, Row> = {
  [Field in keyof Row & string]: NewFilterOn<
    Source,
    Field,
    Extract<InputFor<Row[Field]>, ValueInput>
  >;
}[keyof Row & string];

/** A `NewFilter` on a field of its `source`, or of any registered source if it names none. */
export type TypedNewFilter = {
  [Source in SourceName]: NewFilterOnRow<Source, RowTypes[Source]>;
}[SourceName];

interface NamingOptions {
  sources: TypedSources;
  drill: TypedDrillConfig;
  filters: readonly TypedNewFilter[];
}

/** Narrows the options that hold names. One that may only be undefined stays so. */
type TypedOptions<Options> = {
  [Name in keyof Options]: Name extends keyof NamingOptions
    ? Options[Name] extends undefined
      ? Options[Name]
      : NamingOptions[Name] | Extract<Options[Name], undefined>
    : Options[Name];
};

/** Checks an argument as `Checked`, and also infers it whole as `Given`, to type the result's rows. */
type Inferring<Given, Checked> = [Given] extends [unknown] ? Checked : Given;

/**
 * The parts of a query that shape its rows. Its measures are made plain, since the compiler is slow
 * to compare a typed one with `Measure`.
 */
type Shape<Given> = {
  [
    Part in keyof Given & ('source' | 'groupBy' | 'pivotBy' | 'select' | 'measures')
  ]: Part extends 'measures'
    ? { [Key in keyof Given[Part]]: Measure<ResultOf<Given[Part][Key]>> }
    : Given[Part];
} extends infer Plain extends Query
  ? Plain
  : Query;

/** An `Engine` whose `query` checks names. */
export interface TypedEngine extends Engine {
  // The compiler accepts this narrower method in place of the engine's only if it is overloaded.
  query<
    const Given,
    Source extends SourceName,
    Key extends string = never,
    Alias extends string = never,
    Local extends string = never,
    Join extends string = never,
  >(
    query: Inferring<Given, TypedProps<Query, Source, Key, Alias, Local, Join>>,
  ): Promise<Result<RowOf<Shape<Given>>>>;
  query<
    const Given,
    Source extends SourceName,
    Key extends string = never,
    Alias extends string = never,
    Local extends string = never,
    Join extends string = never,
  >(
    query: Inferring<Given, TypedProps<Query, Source, Key, Alias, Local, Join>>,
    // eslint-disable-next-line @typescript-eslint/unified-signatures -- See the first overload.
    options: CallOptions | undefined,
  ): Promise<Result<RowOf<Shape<Given>>>>;
}

/** The types of what sets up a dashboard, and of the hook that joins one. */
export interface DashboardBuilders {
  createEngine: (options: TypedOptions<EngineOptions>) => TypedEngine;
  createInteractionManager: (options: TypedOptions<ManagerOptions>) => InteractionManager;
  IMProvider: (props: TypedOptions<IMProviderProps>) => ReactElement;
  useVisual: <
    const Given,
    Source extends SourceName,
    Key extends string = never,
    Alias extends string = never,
    Local extends string = never,
    Join extends string = never,
  >(
    options: TypedProps<Omit<UseVisualOptions, 'query'>, Source, Key, Alias, Local, Join> & {
      readonly query: Inferring<Given, TypedProps<Query, Source, Key, Alias, Local, Join>>;
    },
  ) => UseVisualResult<Shape<Given>>;
}

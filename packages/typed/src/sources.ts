import type {
  AsyncSourceOptions,
  AsyncValue,
  FieldOptions,
  Hierarchy,
  TableData,
} from '@imkit/engine';
import type { ExpressionOn } from './expression';
import type { MeasureOn } from './measure';
import type { FieldName, HierarchyName, MeasureName, NameIn, SourceName } from './register';

/** The options of a field, which may read the source's names and those in `Own`. */
export interface FieldOptionsIn<Source extends SourceName, Own extends string = never> extends Omit<
  FieldOptions,
  'value' | 'dependencies' | 'bucket'
> {
  readonly value?: ExpressionOn<Readable<Source, Own>> | undefined;
  readonly dependencies?:
    readonly (FieldName<Source> | Own | MeasureOn<Readable<Source, Own>>)[] | undefined;
  readonly bucket?: MeasureOn<Readable<Source, Own>> | undefined;
}

type Readable<Source extends SourceName, Own extends string> =
  NameIn<Source> | Own | `numeric field ${Own}`;

interface HierarchyOn<Field extends string> extends Hierarchy {
  readonly levels: readonly Field[];
}

type ByName<Name extends string, Options> = [Name] extends [never]
  ? Readonly<Record<string, { readonly error: 'Add this name to Register' }>>
  : { readonly [Key in Name]?: Options };

interface OptionsOf<Source extends SourceName, Data> extends Omit<
  AsyncSourceOptions,
  'data' | 'fields' | 'hierarchies' | 'measures'
> {
  readonly data?: Data | undefined;
  readonly fields?: ByName<FieldName<Source>, FieldOptionsIn<Source>> | undefined;
  readonly hierarchies?:
    | ByName<HierarchyName<Source>, readonly FieldName<Source>[] | HierarchyOn<FieldName<Source>>>
    | undefined;
  readonly measures?: ByName<MeasureName<Source>, MeasureOn<NameIn<Source>>> | undefined;
}

/** The options of a registered source, whose fields, measures and hierarchies are checked. */
export type TypedSourceOptions<Source extends SourceName> = OptionsOf<
  Source,
  AsyncValue<TableData>
>;

/** The `sources` of an engine: any of the registered ones. */
export type TypedSources = {
  readonly [Source in SourceName]?:
    AsyncValue<TableData | OptionsOf<Source, TableData>> | TypedSourceOptions<Source>;
};

import type { FieldType } from '../language/value/value';
import type { Hierarchy } from '../model/definition';
import type { Runtime } from '../model/runtime';
import type { Source } from '../model/source';
import { checkMeasure } from '../plan/plan-measure';
import { isElement } from '../scan/lists';

/** The properties common to a catalogue's fields, hierarchies and measures. */
interface CatalogueEntry {
  readonly name: string;
  readonly label: string;
  readonly folder?: string | undefined;
}

/** A field in a source's catalogue. */
export interface CatalogueField extends CatalogueEntry {
  readonly type: FieldType;
  /** Set for a list field, whose `type` is that of its elements. */
  readonly list?: true | undefined;
  readonly format?: Intl.NumberFormatOptions | undefined;
}

/** A hierarchy in a source's catalogue. */
export interface CatalogueHierarchy extends CatalogueEntry, Pick<Hierarchy, 'levels' | 'slicing'> {}

/** A named measure in a source's catalogue. */
export interface CatalogueMeasure extends CatalogueEntry {
  /** Absent if the type can only be inferred from what the measure's function returns. */
  readonly type?: FieldType | undefined;
  readonly format?: Intl.NumberFormatOptions | undefined;
  readonly group?: string | undefined;
}

/** A source's visible fields, hierarchies and measures as plain JSON, for building pickers. */
export interface Catalogue {
  readonly fields: readonly CatalogueField[];
  readonly hierarchies: readonly CatalogueHierarchy[];
  readonly measures: readonly CatalogueMeasure[];
}

/** The fields, hierarchies and measures of a source that are not hidden. */
export function catalogueOf(source: Source, runtime: Runtime): Catalogue {
  return {
    fields: [...source.fields.values()].flatMap(
      ({ name, label, type, format, folder, hidden, expression }) =>
        hidden
          ? []
          : {
              name,
              label,
              type,
              ...(isElement(expression) && { list: true as const }),
              ...(format && { format }),
              ...(folder && { folder }),
            },
    ),
    hierarchies: [...source.hierarchies].flatMap(([name, { hidden, label = name, ...rest }]) =>
      hidden ? [] : { name, label, ...rest },
    ),
    measures: [...source.measures].flatMap(([name, { display }]) => {
      if (display.hidden) return [];
      const { type, format } = checkMeasure(name, source, runtime);
      return { name, label: name, ...(type && { type }), ...display, ...(format && { format }) };
    }),
  };
}

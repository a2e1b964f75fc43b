import { checkMeasure } from '../calculate/plan-measure';
import type { MeasureDisplay } from '../measure/measure';
import type { Hierarchy } from '../source/definition';
import type { Field, Source } from '../source/source';
import type { Runtime } from '../task/runtime';
import type { FieldType } from '../value/value';

/** Something that a picker can offer. */
interface Entry {
  readonly name: string;
  readonly label: string;
}

/** What a source offers to queries, as plain JSON. */
export interface Catalogue {
  readonly fields: readonly Pick<Field, 'name' | 'label' | 'type' | 'format' | 'folder'>[];
  readonly hierarchies: readonly (Entry & Pick<Hierarchy, 'levels' | 'slicing' | 'folder'>)[];
  /** A measure has no `type` if that is known only from what its function returns. */
  readonly measures: readonly (Entry &
    Omit<MeasureDisplay, 'hidden'> & { readonly type?: FieldType })[];
}

/** The fields, hierarchies and measures of a source that are not hidden. */
export function catalogueOf(source: Source, runtime: Runtime): Catalogue {
  return {
    fields: [...source.fields.values()].flatMap(({ name, label, type, format, folder, hidden }) =>
      hidden ? [] : { name, label, type, ...(format && { format }), ...(folder && { folder }) },
    ),
    hierarchies: [...source.hierarchies].flatMap(([name, { hidden, label = name, ...rest }]) =>
      hidden ? [] : { name, label, ...rest },
    ),
    measures: [...source.measures].flatMap(([name, { display }]) => {
      if (display.hidden) return [];
      const { type, format } = checkMeasure(name, source, runtime);
      return { name, label: name, ...(type && { type }), ...(format && { format }), ...display };
    }),
  };
}

import { bindFilter, count, fieldOf, filter } from '@imkit/engine';
import { Frame, RowTooltip, useFormatterOf, useText, type ContentProps } from '@imkit/frame';
import { useFilters, useInteractionManager } from '@imkit/hooks';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { FieldControlProps } from '../control/field-control';
import { PendingCard } from '../control/pending-card';
import { SearchBox } from '../control/search-box';
import { useAsyncQuery } from '../control/use-async-query';
import { useFilterSender } from '../control/use-filter-sender';

/** The props of `TextSearch`. */
export interface TextSearchProps<
  Title extends ReactNode = string,
> extends FieldControlProps<Title> {
  /** The placeholder of the input. The default is the dashboard's `search` text. */
  readonly placeholder?: string | undefined;
}

const measures = { matches: /* @__PURE__ */ count() };

/**
 * A search box that filters to the rows whose field contains the typed text, ignoring case. It
 * shows the number of matches.
 */
export function TextSearch(props: TextSearchProps<ReactNode>): ReactElement {
  const { source, field, fields, joins } = props;
  const { engine } = useInteractionManager();
  const queryState = useAsyncQuery([source], JSON.stringify([source, field]), async () => {
    const described = await engine.describe({ source, fields, joins });
    const { label } = fieldOf(described, field);
    // Validates the field now, so that a non-text field fails before the first keystroke.
    bindFilter(filter(field).contains(''), described, engine.calendar);
    return label;
  });
  const label = queryState.value;
  if (label === undefined)
    return <PendingCard props={props} size="content" queryState={queryState} />;
  const frameProps = { ...props, title: props.title ?? label, label, measures, exportable: false };
  return <Frame props={frameProps} content={Search} size="content" />;
}

function Search(
  content: ContentProps<TextSearchProps<ReactNode> & { label: string }>,
): ReactElement {
  const { props, result, title, events } = content;
  const { id, source, field, label, placeholder } = props;
  const text = useText();
  const formatCount = useFormatterOf()({ type: 'integer' });
  const { send, remove } = useFilterSender(id);
  const activeFilters = useFilters().filter(
    (each) =>
      each.operation === 'CONTAINS' &&
      !each.disabled &&
      (each.source === source ? each.field === field : each.label === label),
  );
  // The text being typed. When it is undefined, the box shows the filter's value.
  const [draft, setDraft] = useState<string>();

  async function search(typed: string): Promise<void> {
    await (typed === ''
      ? remove(activeFilters)
      : send({ ...filter(field).contains(typed), source }));
    setDraft((current) => (current === typed ? undefined : current));
  }

  const matches = Number(result.rows[0]?.matches ?? 0);
  return (
    <>
      <SearchBox
        label={text.searchIn(title)}
        placeholder={placeholder}
        value={draft ?? String(activeFilters[0]?.values[0] ?? '')}
        onChange={setDraft}
        onSearch={(typed) => void search(typed)}
      >
        <output>{activeFilters.length > 0 && text.matches(matches, formatCount(matches))}</output>
      </SearchBox>
      <RowTooltip
        render={events.tooltip}
        selector=".imkit-field"
        targetOf={() => result.rows[0] && { row: result.rows[0] }}
      />
    </>
  );
}

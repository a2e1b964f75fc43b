import { bindFilter, count, fieldOf, filter } from '@imkit/engine';
import { Frame, useFormatterOf, useText, type ContentProps } from '@imkit/frame';
import { useFilters, useInteractionManager } from '@imkit/hooks';
import { useState, type ReactElement } from 'react';
import type { FieldControlProps } from '../control/field-control';
import { Pending } from '../control/pending';
import { SearchBox } from '../control/search-box';
import { useAnswer } from '../control/use-answer';
import { useSender } from '../control/use-sender';

/** What `TextSearch` takes. */
export interface TextSearchProps extends FieldControlProps {
  /** What the empty box says. */
  readonly placeholder?: string | undefined;
}

const measures = { matches: /* @__PURE__ */ count() };

/** Keeps the rows whose field holds the typed text, in any letter case, and says how many do. */
export function TextSearch(props: TextSearchProps): ReactElement {
  const { source, field, fields, joins } = props;
  const { engine } = useInteractionManager();
  const answer = useAnswer(JSON.stringify([source, field]), async () => {
    const described = await engine.describe({ source, fields, joins });
    const { label } = fieldOf(described, field);
    // A field that is not text is refused now, rather than at the first key.
    bindFilter(filter(field).contains(''), described, engine.calendar);
    return label;
  });
  const label = answer.value;
  if (label === undefined) return <Pending props={props} size="content" answer={answer} />;
  const own = { ...props, title: props.title ?? label, label, measures, exportable: false };
  return <Frame props={own} content={Search} size="content" />;
}

function Search(content: ContentProps<TextSearchProps & { label: string }>): ReactElement {
  const { props, result, title } = content;
  const { id, source, field, label, placeholder } = props;
  const text = useText();
  const write = useFormatterOf()({ type: 'integer' });
  const { send, remove } = useSender(id);
  const held = useFilters().filter(
    (each) =>
      each.operation === 'CONTAINS' &&
      !each.disabled &&
      (each.source === source ? each.field === field : each.label === label),
  );
  // Only while the user types does the box show anything but the filter.
  const [draft, setDraft] = useState<string>();

  async function search(typed: string): Promise<void> {
    await (typed === '' ? remove(held) : send({ ...filter(field).contains(typed), source }));
    setDraft((current) => (current === typed ? undefined : current));
  }

  const matches = Number(result.rows[0]?.matches ?? 0);
  return (
    <SearchBox
      label={text.searchIn(title)}
      placeholder={placeholder}
      value={draft ?? String(held[0]?.values[0] ?? '')}
      onChange={setDraft}
      onSearch={(typed) => void search(typed)}
    >
      <output>{held.length > 0 && text.matches(matches, write(matches))}</output>
    </SearchBox>
  );
}

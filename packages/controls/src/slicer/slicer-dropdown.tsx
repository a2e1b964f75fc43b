import { countArgs, Icon, useFormatterOf, useLabelOf, useStyles, useText } from '@imkit/frame';
import type { ContentProps } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useRef, type ReactElement } from 'react';
import { controlCss } from '../control/control.css';
import { describeSelection } from '../control/describe-selection';
import { closePopover, Popover } from '../popover/popover';
import { popoverCss } from '../popover/popover.css';
import { Checklist } from './checklist';
import type { VariantProps } from './slicer-props';
import { dropdownCss } from './slicer.css';
import { useSlicerSelection } from './use-slicer-selection';

/** A button that names the chosen values, and opens the checklist. */
export function SlicerDropdown(content: ContentProps<VariantProps>): ReactElement {
  const { props, visual, result, title } = content;
  const text = useText();
  const labelOf = useLabelOf();
  const formatterOf = useFormatterOf();
  const { engine } = useInteractionManager();
  const styles = useStyles(controlCss + popoverCss + dropdownCss);
  const panel = useRef<HTMLDivElement>(null);
  const group = result.columns[0]!;
  const selection = useSlicerSelection(props, visual, group);
  const { values, excludes } = selection;

  const [first, ...others] = values;
  const prefix = excludes ? `${text.operation('not in')} ` : '';
  const current =
    first === undefined
      ? visual.selection.map((stored) => describeSelection(stored, engine, text)).join(', ')
      : prefix + labelOf({ [group.name]: first }, group);
  const more = others.length > 0 ? text.moreValues(...countArgs(others.length, formatterOf)) : '';
  const buttonContent = (
    <>
      <span className="imkit-clip">{current || text.allValues}</span>
      {more && <small>{more}</small>}
      <Icon name="down" />
    </>
  );
  return (
    <div ref={styles} className="imkit-dropdown">
      <Popover
        buttonContent={buttonContent}
        label={`${title}: ${current || text.allValues} ${more}`.trim()}
        className="imkit-field"
        takesFocus
      >
        <div ref={panel}>
          <Checklist {...content} selection={selection} close={() => closePopover(panel.current)} />
        </div>
      </Popover>
    </div>
  );
}

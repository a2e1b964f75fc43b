import { Icon, useText } from '@imkit/frame';
import { useHistory } from '@imkit/hooks';
import type { ReactElement } from 'react';

/**
 * Undo and redo buttons. They use `aria-disabled`, so a button keeps the focus after its last step.
 */
export function HistoryButtons(): ReactElement {
  const history = useHistory();
  const text = useText();
  const possible = { undo: history.canUndo, redo: history.canRedo };
  return (
    <div className="imkit-history">
      {(['undo', 'redo'] as const).map((action) => (
        <button
          key={action}
          type="button"
          className="imkit-button"
          aria-label={text[action]}
          title={text[action]}
          aria-disabled={!possible[action]}
          onClick={() => void history[action]()}
        >
          <Icon name={action} />
        </button>
      ))}
    </div>
  );
}

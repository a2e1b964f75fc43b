import { Icon, useText } from '@imkit/frame';
import { useIMEvent } from '@imkit/hooks';
import { useEffect, useState, type ReactElement } from 'react';

const SHOWN_MS = 10_000;
const MOST = 4;

/** Says why a change was refused, or what a link lost. It floats, so that nothing moves for it. */
export function Notifications(): ReactElement {
  const text = useText();
  const [messages, setMessages] = useState<readonly string[]>([]);
  // A refused drag repeats its message at every step.
  useIMEvent('notification', (notice) =>
    setMessages((all) => [...new Set([...all, text.notification(notice)])].slice(-MOST)),
  );
  useEffect(() => {
    if (messages.length === 0) return;
    const timer = setTimeout(() => setMessages([]), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [messages]);

  return (
    <div className="imkit-notifications" role="alert">
      <ul>
        {messages.map((message) => (
          <li key={message}>
            <Icon name="alert" />
            <span>{message}</span>
            <button
              type="button"
              className="imkit-button"
              aria-label={text.dismiss}
              onClick={() => setMessages(messages.filter((each) => each !== message))}
            >
              <Icon name="close" />
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

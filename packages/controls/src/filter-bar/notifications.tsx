import { Icon, useText } from '@imkit/frame';
import { useIMEvent } from '@imkit/hooks';
import { useEffect, useState, type ReactElement } from 'react';

const DISMISS_AFTER_MS = 10_000;
const MAX_MESSAGES = 4;

/**
 * Shows the manager's notifications, such as a refused change or filters dropped from a link. They
 * float over the page, so they cause no layout shift.
 */
export function Notifications(): ReactElement {
  const text = useText();
  const [messages, setMessages] = useState<readonly string[]>([]);
  // Removes duplicates, because a refused drag sends the same message at every step.
  useIMEvent('notification', (notice) =>
    setMessages((all) => [...new Set([...all, text.notification(notice)])].slice(-MAX_MESSAGES)),
  );
  useEffect(() => {
    if (messages.length === 0) return;
    const timer = setTimeout(() => setMessages([]), DISMISS_AFTER_MS);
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

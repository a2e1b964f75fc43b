const events = new EventTarget();
const document = { visibilityState: 'visible' };

function setVisibility(state: string) {
  document.visibilityState = state;
  events.dispatchEvent(new Event('visibilitychange'));
}

Object.assign(globalThis, {
  document,
  addEventListener: (name, listener) => events.addEventListener(name, listener),
  removeEventListener: (name, listener) => events.removeEventListener(name, listener),
});

/** Importing this gives Node a page, which a test can hide and show. */
export const page = {
  hide: () => setVisibility('hidden'),
  show: () => setVisibility('visible'),
  goOnline: () => events.dispatchEvent(new Event('online')),
};

/** Cross-origin isolation improves the resolution of a page's clock from 100 to 5 microseconds. */
export const ISOLATION_HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

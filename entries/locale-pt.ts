export { pt } from '@imkit/frame';

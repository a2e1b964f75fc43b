export { de } from '@imkit/frame';

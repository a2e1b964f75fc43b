export { zh } from '@imkit/frame';

export { ar } from '@imkit/frame';

export { xlsx } from '@imkit/frame';

export { ja } from '@imkit/frame';

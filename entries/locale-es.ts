export { es } from '@imkit/frame';

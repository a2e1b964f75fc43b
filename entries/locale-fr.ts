export { fr } from '@imkit/frame';

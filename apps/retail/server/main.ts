import { startRetail } from './start';

const retail = await startRetail(5174);
process.once('SIGINT', () => void retail.close());
console.log(`The retail app is at ${retail.url}`);

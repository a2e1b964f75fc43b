import { ImkitError } from 'imkit/engine';
import { startDemo } from './start';

const setting = process.env.PORT || '5173';
const database = process.env.IMKIT_DATABASE_URL;

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

if (!/^\d+$/.test(setting) || Number(setting) > 65_535) {
  stop(`PORT is "${setting}". Give a whole number from 0 to 65535.`);
}

console.log(database ? 'Connecting to the database...' : 'Loading 3 million flights...');
const { url } = await startDemo(Number(setting), database).catch((error: NodeJS.ErrnoException) => {
  if (error.code === 'UNKNOWN_TABLE')
    stop('The database lacks the flights. Run: npm run load:flights');
  if (error instanceof ImkitError) stop(error.message);
  if (error.code !== 'EADDRINUSE') throw error;
  return stop(`Port ${setting} is in use. Set PORT to another, or to 0 for any free one.`);
});
console.log(`The demo is at ${url}`);

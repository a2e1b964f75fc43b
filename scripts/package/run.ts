import { exec } from 'node:child_process';

// A build by Vite in this process sets NODE_ENV, which later commands must not inherit.
const env = { ...process.env };

/** Runs a command in a folder and gives its output. A failure carries all that it printed. */
export function run(command: string, cwd: string): Promise<string> {
  return new Promise((resolve, reject) => {
    exec(command, { cwd, env, maxBuffer: Infinity }, (error, stdout, stderr) => {
      if (error) reject(new Error(`${command}\nfailed in ${cwd}:\n${stdout}${stderr}`));
      else resolve(stdout);
    });
  });
}

/** Does some work, and prints its name and time once it has passed. */
export async function step<Outcome>(name: string, work: () => Promise<Outcome>): Promise<Outcome> {
  const start = performance.now();
  const outcome = await work();
  console.log(`ok  ${name} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
  return outcome;
}

// Plain JavaScript, as the scripts that Node runs directly use it too.
import { execFile } from 'node:child_process';

/** Resolves to a program's standard output. Rejects, with all that it printed, when it fails. */
export function run(program, args, cwd) {
  // `npm run` describes the checkout in these variables, and an npm in another folder would believe them.
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package_|config_local_prefix)/.test(name));
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env: Object.fromEntries(inherited), maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

// Plain JavaScript, as the benchmark uses it too.
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from './find-program.mjs';
import { run } from './run.mjs';

/** The release that is tested beside the machine's own. */
export const NODE_24 = '24.16.0';

const isOf = (release, version) => `${release}.`.startsWith(`${version}.`);
const lineOf = (version) => version.split('.')[0];
const settingFor = (version) => `NODE_${lineOf(version)}_BINARY`;
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'restwell');
const cachedBinary = (version) => join(cache, `node-${version}/bin/node`);

/** Whether `nodeBinary` has any way to get this version. */
export const canGetNode = (version) =>
  isOf(process.versions.node, lineOf(version)) ||
  Boolean(process.env[settingFor(version)] || existsSync(cachedBinary(version)) || findProgram('micromamba'));

export const nodeAdvice = (version) =>
  `Node ${lineOf(version)} was not found. Put micromamba on the PATH to get it from conda-forge, ` +
  `or set ${settingFor(version)} to its path.`;

/**
 * The path of a Node of a version such as `22` or `24.16.0`: the running one if it fits, else the one that a setting
 * such as `NODE_24_BINARY` names, which may be any release of that line, else conda-forge's build.
 */
export async function nodeBinary(version = NODE_24) {
  if (!/^\d+(\.\d+){0,2}$/.test(version))
    throw new Error(`"${version}" is no version of Node, as 22 or ${NODE_24} is.`);
  if (isOf(process.versions.node, version)) return process.execPath;

  const setting = settingFor(version);
  if (process.env[setting]) return checkedBinary(setting, lineOf(version));

  const binary = cachedBinary(version);
  if (existsSync(binary)) return binary;
  if (!findProgram('micromamba') && isOf(process.versions.node, lineOf(version))) return process.execPath;
  try {
    await install(version);
  } catch (error) {
    throw new Error(`${nodeAdvice(version)}\n${error.message}`);
  }
  return binary;
}

async function checkedBinary(setting, line) {
  const printed = await run(process.env[setting], ['--print', "process.versions.node + ' ' + process.execPath"]).catch(
    (error) => error.message,
  );
  const [, release, path] = /^(\S+) (.+)/.exec(printed) ?? [];
  if (!isOf(release, line))
    throw new Error(`${setting} must name a Node ${line}, but running it gave: ${printed.trim()}`);
  return path;
}

/** Several processes may ask at once, so each fills a folder of its own, and the first to finish links to it. */
async function install(version) {
  mkdirSync(cache, { recursive: true });
  const link = join(cache, `node-${version}`);
  const own = mkdtempSync(`${link}-`);
  // The downloads go below the root prefix, so they are neither shared nor left behind.
  const places = ['--root-prefix', join(own, 'mamba'), '--prefix', join(own, 'env')];
  const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${version}`];
  try {
    await run('micromamba', ['create', '--yes', '--quiet', ...places, ...source]);
    rmSync(join(own, 'mamba'), { recursive: true, force: true });
    symlinkSync(join(own, 'env'), link);
  } catch (error) {
    rmSync(own, { recursive: true, force: true });
    if (!existsSync(join(link, 'bin/node'))) throw error;
  }
}

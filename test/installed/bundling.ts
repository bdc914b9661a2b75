import { build } from 'esbuild';

/** What esbuild makes of a program in a project, minified. A warning counts as a failure. */
export async function bundle(project, contents, options) {
  const settings = { bundle: true, minify: true, write: false, logLevel: 'silent', ...options };
  const { outputFiles, warnings } = await build({ stdin: { contents, resolveDir: project }, ...settings });
  if (warnings.length > 0) throw new Error(warnings.map(({ text }) => text).join('\n'));
  return outputFiles[0].text;
}

// Reads the examples out of the manual's pages. CONTRIBUTING.md describes how a page writes them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../..');
export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

function pagesUnder(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return /^(node_modules|dist|src)$/.test(entry.name) ? [] : pagesUnder(path);
    return path.endsWith('.md') ? path : [];
  });
}

export const PAGES = ['README.md', 'CONTRIBUTING.md', ...pagesUnder('docs'), ...pagesUnder('packages')];

/** The fenced blocks of a page. `isAdjacent` says that no prose stands between a block and the one before it. */
export function blocksIn(markdown) {
  let end = 0;
  return Array.from(markdown.matchAll(/^( *)```(\w*).*\n([\s\S]*?)^\1```$/gm), (match) => {
    const [whole, indent, language, code] = match;
    const isAdjacent = markdown.slice(end, match.index).trim() === '';
    end = match.index + whole.length;
    const line = markdown.slice(0, match.index).split('\n').length;
    return { language, code: code.replace(new RegExp(`^${indent}`, 'gm'), ''), line, isAdjacent };
  });
}

/** The commands of a shell block. A line that ends in a backslash, or inside single quotes, goes on to the next. */
export function commandsIn(script) {
  return Array.from(script.matchAll(/^(?:\\\n|(?<= )#.*|'[^']*'|"[^"]*"|.)+/gm), ([text]) => ({
    text,
    status: /^(?!#).* # (\d{3})\b/s.exec(text)?.[1],
  })).filter(({ text }) => !text.startsWith('#'));
}

/** A program made of a file in docs/examples, or of all the files of its folder there. */
export function exampleProgram(path) {
  const folder = dirname(path);
  const names = folder === 'docs/examples' ? [basename(path)] : readdirSync(join(ROOT, folder));
  const sources = names.filter((name) => /\.[cm]?[jt]s$/.test(name));
  return { files: Object.fromEntries(sources.map((name) => [name, read(`${folder}/${name}`)])), commands: [] };
}

const STARTS_EXAMPLE = /^(?:node|npx tsx) (docs\/examples\/\S+)/;
const FILE_NAME = /^\/\/ ([\w./-]+\.[cm]?[jt]s)(, continued)?\b/;

/** The name of the file that starts a program's server, if it has one. */
export const serverFile = ({ files }) => Object.keys(files).find((name) => /\blisten\(3000\b/.test(files[name]));

/**
 * A page's programs, each with its `files` and the `commands` to run beside it, and its `modules`, which are the blocks
 * that name no file. A command has the `status` or the `output` that the page shows for it.
 */
export function examplesIn(markdown) {
  const programs = [];
  const modules = [];
  let lastCommand;

  function addFile({ code }, name, isContinued) {
    const current = programs.at(-1);
    if (isContinued && !current?.files[name]) throw new Error(`${name} is continued before it has begun.`);
    const isSecondServer = current && serverFile(current) && serverFile({ files: { [name]: code } });
    if (isContinued) current.files[name] += `\n${code}`;
    else if (current && !current.files[name] && !isSecondServer) current.files[name] = code;
    else programs.push({ files: { ...filesImportedBy(code, name, current), [name]: code }, commands: [] });
  }

  function addCommands({ code }) {
    for (const command of commandsIn(code)) {
      const example = STARTS_EXAMPLE.exec(command.text)?.[1];
      if (example && existsSync(join(ROOT, example))) programs.push(exampleProgram(example));
      const current = programs.at(-1);
      const startsServer = current && new RegExp(`^(node|npx tsx) (\\S*/)?${serverFile(current)}`).test(command.text);
      if (!current || startsServer || /^(npm|git|cd) /.test(command.text)) continue;
      current.commands.push(command);
      lastCommand = command;
    }
  }

  for (const block of blocksIn(markdown)) {
    const { language, code, isAdjacent } = block;
    const previous = lastCommand;
    lastCommand = undefined;
    if (language === 'sh') {
      addCommands(block);
    } else if (language === 'ts' || language === 'js') {
      const [, name, isContinued] = FILE_NAME.exec(code) ?? [];
      if (name) addFile(block, name, isContinued);
      else modules.push({ name: `line-${block.line}.${language}`, code });
    } else if (language === 'http' && code.startsWith('HTTP/') && programs.length > 0) {
      if (!previous) throw new Error(`The response at line ${block.line} follows no request.`);
      previous.response = code;
    } else if (previous && isAdjacent && /^(text|json|xml)$/.test(language)) {
      previous.output = code;
    }
  }
  return { programs, modules };
}

/** When a page shows a file anew, the next program keeps the earlier files that this one imports or is imported by. */
function filesImportedBy(code, name, earlier) {
  const imports = (source, file) => source.includes(`'./${file.replace(/\.\w+$/, '.')}`);
  const files = Object.entries(earlier?.files ?? {});
  return Object.fromEntries(files.filter(([other, source]) => imports(code, other) || imports(source, name)));
}

import fs from 'node:fs';
import { resolve } from 'node:path';
import { inProcess } from './cli/in-process.ts';

export const read = (path) => fs.readFileSync(path, 'utf8');

/** The pages directly under docs/. */
export const MANUAL = fs
  .readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const BLOCK = /^```(\w*)\n([^]*?)^```$/gm;

/** A code block that starts with a path in a comment is a file. */
export function blocksIn(page) {
  return [...read(page).matchAll(BLOCK)].map(([, language, text]) => ({
    language,
    text,
    file: /^\/\/ (\S+\.\w+)\n/.exec(text)?.[1],
  }));
}

/** The text of each piece of inline code. */
export function codeSpansIn(page) {
  const prose = read(page).replace(BLOCK, '');
  return [...prose.matchAll(/(`+)(.+?)\1/g)].map(([, , text]) => text);
}

/** A project with the files of a page and `otherFiles`, in which this checkout is installed. */
export function projectOf(page, otherFiles = {}) {
  const files = blocksIn(page).flatMap(({ file, text }) => (file ? [[file, text]] : []));
  const project = inProcess({ ...otherFiles, ...Object.fromEntries(files) });
  fs.mkdirSync(project.path('node_modules/.bin'), { recursive: true });
  for (const [name, target] of [
    ['tagwright', '.'],
    ['.bin/tagwright', 'bin/tagwright.js'],
    ['eslint-config-google', 'node_modules/eslint-config-google'],
  ]) {
    fs.symlinkSync(resolve(target), project.path(`node_modules/${name}`));
  }
  return project;
}

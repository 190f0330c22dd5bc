import fs from 'node:fs';
import { parse } from 'jsonc-parser';
import { CONFIG_KEYS } from '../../lib/config/config.ts';

/** Each block of JSON in the manual that has one of a config's keys. */
export function configsInDocs() {
  return fs
    .readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .flatMap((name) => [
      ...fs.readFileSync(`docs/${name}`, 'utf8').matchAll(/^```jsonc?\n([^]*?)^```$/gm),
    ])
    .map(([, text]) => parse(text))
    .filter((value) => Object.keys(value).some((key) => key in CONFIG_KEYS));
}

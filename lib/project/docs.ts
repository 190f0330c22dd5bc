import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { EXAMPLE_RULE_IDS } from '../config/examples.ts';

let folder: URL | undefined;

/** A page of the manual, which ships in the package. */
export function docsUrl(page: string): URL {
  folder ??= new URL(
    'docs/',
    pathToFileURL(createRequire(import.meta.url).resolve('tagwright/package.json')),
  );
  return new URL(page, folder);
}

/** The page of a built-in rule. */
export function rulePageUrl(id: string): URL {
  return docsUrl(EXAMPLE_RULE_IDS.includes(id) ? 'examples.md' : `rules/${id}.md`);
}

// Which modules are loaded together. A run pays for each chunk that it touches, and for all the
// code in it, so a chunk holds what tends to be needed in the same runs. No result depends on this.

/**
 * The first pattern that matches a module's path gives its chunk, and any other module is in `core`.
 * Code that runs while a chunk loads must not use a chunk that, while it loads, uses the first.
 */
const CHUNKS = {
  // What only some commands and flags need.
  init: /^cli\/init|^config\/migrate\/(?:migrate|read-|resolve-|source-|to-config|load-|shortest|stand-ins|plugin-settings)/,
  'rule-pages': /^cli\/rule(?:s|-page)$|^config\/migrate\/format-json|^project\/docs/,
  metadata: /^metadata\/(?!api)|^cli\/(?:export|coverage)/,
  doctest: /^doctest\/|^cli\/run-examples|^jsdoc\/shown-/,
  watch: /^cli\/watch|^project\/(?:disk-watcher|live-outcomes|settings-change|config-files)/,
  changed: /^cli\/changed|^project\/(?:changes|git|base-host|mentions|side-effects)$|changed-names/,
  cache: /^project\/(?:cache|fingerprint|observations|direct-imports)|^config\/user-code/,
  baseline: /^project\/(?:baseline|repository)/,
  fix: /^project\/(?:diff|replace-file|hold-signals|threads)$/,
  pretty: /^reporters\/pretty\//,
  api: /^project\/checker|^metadata\/api|^config\/define-config/,
  eslint: /^eslint\//,
  testing: /^testing(?:$|\/(?!register))/,

  // What only some configs and files need.
  'plugin-mappings':
    /^config\/migrate\/(?:mapping|aliases|translate|plugin-presets|ignored-|exempting-|presets|config-comments)/,
  'other-configs': /^config\/(?:eslintrc|modules?\b|class-rule|reserved-names)|^engine\/rule-form/,
  'other-syntax': /^source\/(?:components\/|parsers\/(?:esprima|flow)|foreign-tree)/,
  resolver:
    /^project\/(?:(?:module|package)-resolver|module-file|tsconfig|own-package|manifest|settings-file)/,
  'project-index': /^symbols\/(?!project-index|host)/,
  semantics: /^semantics\/(?:names|values)\/|^source\/(?:selectors|comment-above|parse-example)/,
  'types-and-examples': /^jsdoc\/(?:example-|doc-example|prose|link|types\/(?!values|match))/,
  respelling: /^jsdoc\/respelling/,

  // All that `tagwright/jsdoc` needs at first.
  comments: /^jsdoc\//,
};

/** The same for rules, by their ids. A helper goes with the first group that imports it. */
const RULE_CHUNKS = {
  'jscs-rules':
    /^(?:check-(?:annotations|param-(?:existence|names)|redundant-(?:access|params|returns))|require-(?:param|return)-)/,
  'check-rules': /^check-/,
  'other-rules': /^/,
};

/**
 * Gives Rollup's `manualChunks`.
 * @param {(id: string) => string} pathOf A module's path in `lib/`, with no extension.
 * @param {string[]} entries The paths of modules that are chunks of their own.
 */
export function chunksFor(pathOf, entries) {
  let ruleChunks;
  return (id, graph) => {
    const path = pathOf(id);
    if (entries.includes(path)) return undefined;
    ruleChunks ??= groupRules(graph, pathOf);
    const chunk = Object.keys(CHUNKS).find((name) => CHUNKS[name].test(path));
    return ruleChunks.get(id) ?? chunk ?? 'core';
  };
}

function groupRules({ getModuleIds, getModuleInfo }, pathOf) {
  const isList = (id) => /^rules\/(?:index|validate-jsdoc)$/.test(pathOf(id));
  const rules = [...getModuleIds()].filter(isList).flatMap((id) => getModuleInfo(id).importedIds);
  const chunks = new Map();
  function assign(id, chunk) {
    if (chunks.has(id) || !pathOf(id).startsWith('rules/')) return;
    chunks.set(id, chunk);
    for (const imported of getModuleInfo(id).importedIds) assign(imported, chunk);
  }
  for (const [chunk, pattern] of Object.entries(RULE_CHUNKS)) {
    for (const id of rules) if (pattern.test(pathOf(id).split('/').at(-1))) assign(id, chunk);
  }
  return chunks;
}

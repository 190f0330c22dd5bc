/**
 * What `tagwright rules <name>` prints, as Markdown.
 * @module
 */
import { readFileSync } from 'node:fs';
import { formatJson } from '../config/migrate/format-json.ts';
import type { Mapping } from '../config/migrate/mapping.ts';
import { MAPPINGS, PLUGIN_PREFIX } from '../config/migrate/mappings.ts';
import type { Registered, Registry } from '../config/registry.ts';
import { printable } from '../engine/code-frame.ts';
import { optionNameOf, schemaOf } from '../engine/rule.ts';
import { suggest } from '../jsdoc/nearest.ts';
import { docsUrl, rulePageUrl } from '../project/docs.ts';
import { usageError } from './flags.ts';

const PLUGIN_PAGE = 'migrating-from-eslint-plugin-jsdoc.md#rules';
/** A report shows these where it shows a rule's name. */
const NOT_RULES = new Map([
  ['parse-error', 'command.md#exit-codes'],
  ['fix-error', 'command.md#exit-codes'],
  ['internal-error', 'command.md#exit-codes'],
  ['unused-directive', 'config.md#directives'],
]);

/**
 * @param name That of a rule or a check, or of a rule of eslint-plugin-jsdoc.
 * @param registry The rules that are known.
 * @throws {Failure} If it names none of them.
 */
export function explainRule(name: string, registry: Registry): string {
  const registered = registry.find(name);
  if (registered) {
    const { id, check } = registered;
    const note = check === undefined ? '' : `\`${check}\` is one of the checks of \`${id}\`.\n\n`;
    return note + pageOf(registered);
  }

  const bare = name.startsWith(PLUGIN_PREFIX) ? name.slice(PLUGIN_PREFIX.length) : name;
  const mapping = MAPPINGS.get(bare);
  if (mapping) return replacementOf(bare, mapping, registry);
  const page = NOT_RULES.get(name);
  if (page) return `\`${name}\` is reported by tagwright itself. See ${docsUrl(page).href}\n`;

  const pluginNames = [...MAPPINGS.keys()];
  if (bare !== name) {
    const hint = suggest(bare, pluginNames).replace('`', `\`${PLUGIN_PREFIX}`);
    throw usageError(
      `there is no replacement for \`${name}\`${hint || `; see ${docsUrl(PLUGIN_PAGE).href}`}`,
    );
  }
  const hint = suggest(name, [...registry.names, ...pluginNames, ...NOT_RULES.keys()]);
  throw usageError(
    `unknown rule \`${name}\`${hint || '; run `tagwright rules` to list the rules'}`,
  );
}

function replacementOf(name: string, { to, difference }: Mapping, registry: Registry): string {
  const targets = Object.keys(to);
  const names = new Intl.ListFormat('en').format(targets.map((it) => `\`${it}\``));
  const verb = targets.length === 1 ? 'replaces' : 'replace';
  const note = `\`${PLUGIN_PREFIX}${name}\` is a rule of eslint-plugin-jsdoc. In tagwright, ${names} ${verb} it.`;
  const ids = new Set(targets.map((target) => target.split('/')[0]!));
  return [
    `${note}\n`,
    ...(difference ? [`${withFullLinks(difference, docsUrl(PLUGIN_PAGE))}\n`] : []),
    ...[...ids].map((id) => pageOf(registry.find(id)!)),
  ].join('\n');
}

function pageOf(registered: Registered): string {
  if (!registered.builtIn) return describeUserRule(registered).replace(/.+/g, printable);
  const url = rulePageUrl(registered.id);
  return withFullLinks(readFileSync(url, 'utf8'), url);
}

/** A link that is relative to a page leads nowhere from a terminal. */
function withFullLinks(markdown: string, page: URL): string {
  return markdown.replace(
    /(?<=\]\()(?:[\w./-]+\.\w+(?:#[\w-]+)?|#[\w-]+)(?=\))|^(`{3,})[^]*?^\1$|`[^`\n]+`/gm,
    (text) => (text.startsWith('`') ? text : new URL(text, page).href),
  );
}

function describeUserRule({ id, rule, source }: Registered): string {
  const name = optionNameOf(rule);
  const { anyOf = [] } = schemaOf(rule);
  const values = anyOf.flatMap((it) => it.enum ?? []).map((it) => `\`${JSON.stringify(it)}\``);
  const schemas = anyOf.filter((it) => !it.enum);
  const facts = [
    `Source: ${source}`,
    name !== id && `Also named: \`${name}\``,
    rule.checks?.length && `Checks: ${rule.checks.map((it) => `\`${it}\``).join(', ')}`,
    anyOf.length === 0 && 'Values: any',
    values.length > 0 && `Values: ${values.join(', ')}`,
    schemas.length > 0 && 'Options, as a JSON Schema:',
  ];
  const paragraphs = [
    `# ${id}`,
    rule.summary,
    facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join('\n'),
    ...schemas.map((schema) => `\`\`\`json\n${formatJson(schema)}\`\`\``),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

// Writes the table of eslint-plugin-jsdoc's rules from their mappings.
import { MAPPINGS } from '../lib/config/migrate/mappings.ts';

export const PAGE = new URL('../docs/migrating-from-eslint-plugin-jsdoc.md', import.meta.url);

/** The table runs from this line to the end of the page. */
const MARK = '<!-- Written by `npm run generate`. -->\n<!-- prettier-ignore -->\n';

export function withPluginTable(page) {
  const rows = [...MAPPINGS.keys()].sort().map((name) => {
    const { to, choices = [], options = {}, difference = '' } = MAPPINGS.get(name);
    const cells = [
      name,
      Object.keys(to).map((target) => `[${target}](rules/${target.split('/')[0]}.md)`),
      [...choices.map((it) => `"${it}"`), ...Object.keys(options)].map((it) => `\`${it}\``),
      difference.replaceAll('|', '\\|'),
    ];
    return `| ${cells.map((cell) => [cell].flat().join(', ')).join(' | ')} |\n`;
  });
  const head =
    '| Plugin rule | tagwright | Options that carry over | Differences |\n| --- | --- | --- | --- |\n';
  return page.slice(0, page.indexOf(MARK)) + MARK + head + rows.join('');
}

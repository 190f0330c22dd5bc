import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { minimatch } from 'minimatch';
import { onTerminal } from './cli/terminal.ts';
import { blocksIn, MANUAL, projectOf, read } from './code-blocks.ts';
import { sandbox } from './sandbox.ts';

const manifest = JSON.parse(read('package.json'));

function shell(line, cwd) {
  const command = line
    .replace('npx tagwright', `node "${resolve('bin/tagwright.js')}"`)
    .replace('npx ', `"${resolve('node_modules/.bin')}"/`);
  // mocha is not installed in the project, and so must be told where to find what is.
  const env = { ...process.env, FORCE_COLOR: undefined, NODE_PATH: resolve(cwd, 'node_modules') };
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
  });
  return { status, stdout, output: stdout + stderr };
}

/** Checks that a page shows the report that a terminal gets for a file of examples/bells. */
function expectReport(page, path) {
  const { folder, run } = sandbox();
  fs.cpSync('examples/bells/src', join(folder, 'src'), { recursive: true });
  const { stdout } = run([path], onTerminal(['stdout'], { NO_COLOR: '1' }));
  const shown = blocksIn(page).find(({ language }) => language === 'text').text;
  const withoutTime = (report) => report.replace(/ in [\d.]+ m?s:/, ':');
  expect(withoutTime(shown)).to.equal(withoutTime(stdout));
}

/** The relative links of a page, each with the path and the heading that it leads to. */
function linksIn(page) {
  return [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(
    ([link, path, anchor]) => ({
      name: `${page}: ${link}`,
      target: path === '' ? page : join(dirname(page), path),
      anchor,
    }),
  );
}

function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

/** Whether the tarball has this file, or a file in this directory. */
function isPacked(path) {
  return ['README.md', 'LICENSE', ...manifest.files].some(
    (entry) => minimatch(path, `${entry}{,/**}`) || entry.startsWith(`${path}/`),
  );
}

describe('the docs', () => {
  describe('README.md', () => {
    it('shows a real report', () => expectReport('README.md', 'src/clock.js'));

    it('has an example that passes, and finds the problems of that report', () => {
      const { status, stdout } = shell('npm run --silent example', '.');
      expect(status).to.equal(0);
      expect(
        stdout.match(/(?<=^warning: )\S+(?=: .* at examples\/bells\/src\/clock\.js)/gm),
      ).to.deep.equal(['check-links', 'check-param-defaults']);
    });

    it('names the tarball of this version', () => {
      const names = new Set(read('README.md').match(/[\w.-]+\.tgz/g));
      expect([...names]).to.deep.equal([`${manifest.name}-${manifest.version}.tgz`]);
    });

    it('lists every page of the manual', () => {
      const table = read('README.md').split('\n## Docs\n')[1];
      expect(table.match(/docs\/[\w-]+\.md/g)).to.have.members(MANUAL);
    });

    it('has a rule that works', () => {
      const project = projectOf('README.md');
      project.write('.jscsrc', { additionalRules: ['lint/*.cjs'], sinceIsVersion: true });
      project.write('a.js', '/** @since 1.0.0 */\n/** @since soon */');
      expect(project.problems(['a.js'])).to.deep.equal(['a.js:2 since-is-version']);
    });
  });

  describe('docs/reporters.md', () => {
    it('shows a real report', () => expectReport('docs/reporters.md', 'src/tower.ts'));

    it('has a reporter that works', async () => {
      const project = projectOf('docs/reporters.md', { 'a.js': '/** @retruns */' });
      const { stdout } = await project.call(['--reporter', 'reporter.mjs', 'a.js']);
      expect(stdout).to.equal('1 a.js\n');
    });
  });

  describe('docs/rule-api.md', () => {
    const blocks = blocksIn('docs/rule-api.md');
    let project;
    before(() => (project = projectOf('docs/rule-api.md')));

    it('names every export of tagwright/rule', async () => {
      const table = read('docs/rule-api.md').split('### tagwright/rule')[1].split('\n### ')[0];
      const names = [...table.matchAll(/`(\w+)`/g)].map(([, name]) => name);
      expect(names).to.have.members(Object.keys(await import('../lib/rule.ts')));
    });

    it('has only files and commands', () => {
      const others = blocks.filter(
        ({ file, language }) => !file && !/^(?:sh|console)$/.test(language),
      );
      expect(others).to.deep.equal([]);
    });

    for (const { text } of blocks.filter(({ language }) => language === 'sh')) {
      it(`runs ${text.trim()}`, () => {
        const { status, output } = shell(text, project.folder);
        expect(status, output).to.equal(0);
        expect(output).to.match(/7 passing|2 problems/);
      });
    }

    for (const { text } of blocks.filter(({ language }) => language === 'console')) {
      const [, line, printed] = /^\$ (.*)\n([^]*)/.exec(text);
      it(`shows what ${line} prints`, () => {
        expect(shell(line, project.folder).output).to.equal(printed);
      });
    }
  });

  describe('docs/migrating-from-eslint.md', () => {
    for (const { file } of blocksIn('docs/migrating-from-eslint.md').filter((it) => it.file)) {
      it(`has a ${file} that ESLint runs`, () => {
        const project = projectOf('docs/migrating-from-eslint.md');
        project.write('a.js', '/** Rings. */\nexport function ring(tone) {\n  tone();\n}\n');
        const [{ messages }] = JSON.parse(
          shell(`npx eslint -c ${file} -f json a.js`, project.folder).stdout,
        );
        expect(messages.map(({ ruleId }) => ruleId)).to.deep.equal(['tagwright/valid-jsdoc']);
      });
    }
  });

  describe('docs/migrating-from-eslint-plugin-jsdoc.md', () => {
    it('shows what `--init` writes', () => {
      const page = 'docs/migrating-from-eslint-plugin-jsdoc.md';
      const [commands, , written] = blocksIn(page);
      const project = projectOf(page);
      for (const line of commands.text.trim().split('\n')) {
        expect(shell(line, project.folder).status, line).to.equal(0);
      }
      expect(project.read('tagwright.config.json')).to.equal(written.text);
    });
  });

  describe('docs/config.md', () => {
    it('has a config that loads, and directives that suppress', () => {
      const [config, code] = blocksIn('docs/config.md').filter((it) => it.language !== 'json');
      const project = sandbox({ '.jscsrc': config.text, 'a.js': code.text });
      const names = (problems) => problems.filter((it) => it.endsWith('check-param-names'));
      expect(names(project.problems())).to.deep.equal([]);
      project.write('a.js', code.text.replaceAll('tagwright:', ''));
      expect(names(project.problems())).to.have.length(2);
    });
  });

  describe('CONTRIBUTING.md', () => {
    // The suite runs those files, and so these examples.
    for (const { file, text } of blocksIn('CONTRIBUTING.md').filter(
      ({ language }) => language === 'ts',
    )) {
      it(`shows ${file} as it is`, () => {
        expect(text).to.equal(`// ${file}\n${read(file)}`);
      });
    }
  });

  describe('links', () => {
    const pages = fs
      .readdirSync('docs', { recursive: true })
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`);
    pages.push('README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', 'examples/plugin/README.md');

    it('lead only to pages and headings that exist', () => {
      const broken = pages
        .flatMap(linksIn)
        .filter(
          ({ target, anchor }) =>
            !fs.existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)),
        );
      expect(broken.map(({ name }) => name)).to.deep.equal([]);
    });

    it('work in the tarball', () => {
      const links = pages.filter(isPacked).flatMap(linksIn);
      const broken = links.filter(({ target }) => !isPacked(target));
      expect(broken.map(({ name }) => name)).to.deep.equal([]);
    });
  });
});

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { sandbox } from './sandbox.ts';

const read = (path) => fs.readFileSync(path, 'utf8');

/** A block of code that opens with a path in a comment is a file. */
function blocksIn(page) {
  return [...read(page).matchAll(/^```(\w*)\n([^]*?)^```$/gm)].map(([, language, text]) => ({
    language,
    text,
    file: /^\/\/ (\S+\.\w+)\n/.exec(text)?.[1],
  }));
}

/** A project with the files of a page, in which this checkout and its tools are installed. */
function projectOf(page) {
  const files = blocksIn(page).filter(({ file }) => file);
  const project = sandbox(Object.fromEntries(files.map(({ file, text }) => [file, text])));
  fs.mkdirSync(project.path('node_modules'));
  fs.symlinkSync(resolve('.'), project.path('node_modules/tagwright'));
  fs.symlinkSync(
    resolve('node_modules/eslint-config-google'),
    project.path('node_modules/eslint-config-google'),
  );
  return project;
}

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

describe('the docs', () => {
  describe('README.md', () => {
    it('shows what the example prints', () => {
      const { status, stdout } = shell('npm run --silent example', '.');
      expect(status).to.equal(0);
      expect(blocksIn('README.md').find(({ language }) => language === 'text').text).to.equal(
        stdout,
      );
    });

    it('has a rule that works', () => {
      const project = projectOf('README.md');
      project.write('.jscsrc', { additionalRules: ['lint/*.cjs'], sinceIsVersion: true });
      project.write('a.js', '/** @since 1.0.0 */\n/** @since soon */');
      expect(project.problems(['a.js'])).to.deep.equal(['a.js:2 since-is-version']);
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

  it('link only to pages and headings that exist', () => {
    const manual = fs
      .readdirSync('docs', { recursive: true })
      .filter((name) => name.endsWith('.md'));
    const pages = [
      'README.md',
      'CONTRIBUTING.md',
      'examples/plugin/README.md',
      ...manual.map((name) => `docs/${name}`),
    ];
    const anchorsOf = (page) =>
      [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    const broken = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(
        ([link, path, anchor]) => {
          const target = path === '' ? page : join(dirname(page), path);
          const exists = fs.existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
          return exists ? [] : `${page}: ${link}`;
        },
      ),
    );
    expect(broken).to.deep.equal([]);
  });
});

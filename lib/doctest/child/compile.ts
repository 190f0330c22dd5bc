/**
 * Makes functions of modules and examples, in whatever dialect they are written.
 * @module
 */
import { SourceMap, type SourceMapPayload } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync, type Loader, type TransformFailure, type TransformOptions } from 'esbuild';
import { isFile } from '../../config/find.ts';
import { parseJson } from '../../config/read.ts';
import { readText } from '../../project/read-source.ts';
import { forEachChild, isFunction, type Node } from '../../source/nodes.ts';
import { parse } from '../../source/parse.ts';
import { PROBE } from '../protocol.ts';

export interface CompiledModule {
  /** Takes what Node gives a CommonJS module, `import.meta`, and a receiver for `exposed` names. */
  readonly evaluate: (...args: unknown[]) => unknown;
  readonly isAsync: boolean;
}

const MODULE_PARAMETERS = [
  'exports',
  'require',
  'module',
  '__filename',
  '__dirname',
  '__meta',
  '__expose',
];
const COMMON: TransformOptions = {
  target: `node${process.versions.node}`,
  // So that `import()` comes to our `require`.
  supported: { 'dynamic-import': false },
  define: { 'import.meta': '__meta' },
  jsx: 'automatic',
  logLevel: 'silent',
};
const EXAMPLE_FILE = 'tagwright-example';

export function startCompiler(): void {
  transformSync('');
}

/**
 * @param path An ES or CommonJS module.
 * @param exposed Names at its top that are to be in reach, whether it exports them or not.
 */
export function compileModule(path: string, exposed: readonly string[]): CompiledModule {
  const text = readText(path);
  if (text === undefined) throw new Error('The file cannot be read');
  const getters = exposed.map((name) => `${name}: () => ${name}`);
  const source = `${text.replace(/^#!.*/, '')}\n;__expose({ ${getters.join()} });`;
  const loader = /\.[cm]?ts$/.test(path) ? 'ts' : path.endsWith('.tsx') ? 'tsx' : 'jsx';
  const convert = (code: string): string => {
    const options = {
      ...COMMON,
      loader,
      format: 'cjs',
      tsconfigRaw: tsconfigFor(dirname(path)),
    } as const;
    const output = transform(code, options);
    return output.includes('__toCommonJS(') ? `'use strict';${withoutCopies(output)}` : output;
  };
  const compile = (code: string, isAsync = false): CompiledModule => ({
    // In a function of its own, a module may declare its own `require` or `__dirname`.
    evaluate: compileFunction(
      `return (${isAsync ? 'async ' : ''}() => {${code}\n})();`,
      MODULE_PARAMETERS,
      {
        filename: path,
      },
    ) as CompiledModule['evaluate'],
    isAsync,
  });

  try {
    return compile(convert(source));
  } catch (error) {
    if (!String(error).includes('Top-level await')) throw error;
    return compile(
      convert(withAwaitsAsCalls(source, path))
        .replaceAll('__await(', '(await ')
        .replaceAll(', __awaited)', ')'),
      true,
    );
  }
}

/**
 * esbuild's helpers copy a module's exports at each import. Sharing them instead takes half the
 * time, and lets a cycle of imports see what is exported later.
 */
function withoutCopies(code: string): string {
  return code
    .replace(
      /^(module\.exports = )__toCommonJS\((\w+)\)/m,
      "$1Object.defineProperty($2, '__esModule', { value: true })",
    )
    .replace(
      /^(var [\w$]+ = )__toESM\((require\(".*"\))\)/gm,
      '$1((it) => (it?.__esModule ? it : __toESM(it)))($2)',
    );
}

/** esbuild writes no CommonJS with a top-level `await`, so each goes through it in disguise. */
function withAwaitsAsCalls(source: string, path: string): string {
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (node: Node): void => {
    const { type, start, end } = node;
    if (type === 'AwaitExpression')
      edits.push([start, start + 'await'.length, '__await('], [end, end, ', __awaited)']);
    if (!isFunction(node)) forEachChild(node, visit);
  };
  visit(parse(source, path).tree);
  return edits
    .sort(([a], [b]) => b - a)
    .reduce((code, [start, end, text]) => code.slice(0, start) + text + code.slice(end), source);
}

const tsconfigs = new Map<string, TransformOptions['tsconfigRaw']>();

/** The nearest, for what it says of JSX, decorators and class fields. */
function tsconfigFor(folder: string): TransformOptions['tsconfigRaw'] {
  if (!tsconfigs.has(folder)) {
    const path = join(folder, 'tsconfig.json');
    const outer = dirname(folder);
    tsconfigs.set(
      folder,
      isFile(path) ? readTsconfig(path) : outer === folder ? undefined : tsconfigFor(outer),
    );
  }
  return tsconfigs.get(folder);
}

function readTsconfig(path: string): TransformOptions['tsconfigRaw'] {
  try {
    const { compilerOptions } = parseJson(readText(path)!) as { compilerOptions?: object };
    // An import of types alone must go, as it may name a module that has no code.
    const overrides = { verbatimModuleSyntax: false, alwaysStrict: false, strict: false };
    return { compilerOptions: { ...compilerOptions, ...overrides } };
  } catch {
    return undefined;
  }
}

function transform(code: string, options: TransformOptions): string {
  try {
    return transformSync(code, options).code;
  } catch (error) {
    const [first] = (error as Partial<TransformFailure>).errors ?? [];
    throw first ? new SyntaxError(`${first.text} (line ${first.location?.line})`) : error;
  }
}

export interface CompiledExample {
  /** Runs it, with a probe and with an object whose properties are its outer variables. */
  readonly start: (probe: object, scope: object) => Promise<void>;
  /** The line of its code, from 0, that an error passed through. */
  readonly lineOf: (error: unknown) => number | undefined;
}

/** @throws {SyntaxError} If it is no function body, in TypeScript or with JSX. */
export function compileExample(code: string): CompiledExample {
  const source = `${PROBE}.main = async () => {${code}\n};`;
  const loader: Loader = /<\/[\w.]*>|\/>/.test(code) ? 'tsx' : 'ts';
  const options = {
    ...COMMON,
    loader,
    define: { 'import.meta': `${PROBE}.meta` },
    format: 'cjs',
    sourcemap: true,
  } as const;
  const output = transformSync(source, options);
  const body = `with (scope) return (${PROBE}) => { ${output.code}\nreturn ${PROBE}.main(); }`;
  const enter = compileFunction(body, ['scope'], { filename: EXAMPLE_FILE }) as (
    scope: object,
  ) => (probe: object) => Promise<void>;
  return {
    start: (probe, scope) => enter(scope)(probe),
    lineOf(error) {
      const stack = error instanceof Error ? String(error.stack) : '';
      const [, line, column] = new RegExp(`${EXAMPLE_FILE}:(\\d+):(\\d+)`).exec(stack) ?? [];
      if (line === undefined) return undefined;
      const map = new SourceMap(JSON.parse(output.map) as SourceMapPayload);
      return (map.findEntry(Number(line) - 1, Number(column) - 1) as { originalLine?: number })
        .originalLine;
    },
  };
}

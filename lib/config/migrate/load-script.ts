import { readFileSync } from 'node:fs';
import { dirname, extname, isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, Plugin, TransformFailure } from 'esbuild';
import { isRecord } from '../../engine/schema.ts';
import { causeOf, ConfigError } from '../config-error.ts';
import { isFile } from '../find.ts';
import { resolveForImport, resolveModule } from '../modules.ts';
import { STAND_INS } from './stand-ins.ts';

const SHARED = 'tagwright.standIns';

/**
 * Runs another tool's config, which may be TypeScript, use top-level `await`, and import packages
 * that the project has removed already.
 * @returns Its default export.
 * @throws {ConfigError} If it fails.
 */
export async function loadScript(path: string): Promise<unknown> {
  const { build } = await import('esbuild');
  Reflect.set(globalThis, Symbol.for(SHARED), STAND_INS);
  try {
    const { outputFiles } = await build({
      entryPoints: [path],
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: `node${process.versions.node}`,
      logLevel: 'silent',
      tsconfigRaw: {},
      banner: {
        js: `const require = process.getBuiltinModule('module').createRequire(${JSON.stringify(path)});`,
      },
      plugins: [packages, ownFiles],
    });
    const code = Buffer.from(outputFiles[0]!.contents).toString('base64');
    const loaded = (await import(`data:text/javascript;base64,${code}`)) as { default?: unknown };
    const exported = await loaded.default;
    return isRecord(exported) && 'default' in exported ? exported.default : exported;
  } catch (error) {
    const [first] = (error as Partial<BuildFailure> | null)?.errors ?? [];
    const place = first?.location && `${first.location.file}:${first.location.line}: `;
    throw new ConfigError(path, first?.text ? `${place ?? ''}${first.text}` : causeOf(error));
  }
}

/** Leaves installed packages to Node. */
const packages: Plugin = {
  name: 'packages',
  setup(build) {
    build.onResolve({ filter: /^[^.#]/ }, ({ path, importer, kind }) => {
      if (isAbsolute(path) || process.getBuiltinModule(path)) return undefined;
      const isRequired = kind === 'require-call' || kind === 'require-resolve';
      const file = isRequired
        ? resolveModule([path], dirname(importer))
        : resolveForImport(path, importer);
      if (file && isFile(file)) {
        return { path: isRequired ? file : pathToFileURL(file).href, external: true };
      }
      if (Object.hasOwn(STAND_INS, path)) return { path, namespace: 'stand-in' };
      // The config may be ready for these to fail.
      if (kind !== 'import-statement') return { path, external: true };
      return { errors: [{ text: `\`${path}\` is not installed` }] };
    });
    build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: `module.exports = globalThis[Symbol.for('${SHARED}')]['${path}'];`,
    }));
  },
};

/** Lets each bundled file know where it really is. */
const ownFiles: Plugin = {
  name: 'own files',
  setup(build) {
    build.onLoad({ filter: /\.[cm]?[jt]s$/, namespace: 'file' }, ({ path }) => {
      const places = {
        'import.meta.url': pathToFileURL(path).href,
        'import.meta.filename': path,
        'import.meta.dirname': dirname(path),
        __filename: path,
        __dirname: dirname(path),
      };
      const transformed = build.esbuild.transform(readFileSync(path), {
        sourcefile: path,
        loader: extname(path).endsWith('ts') ? 'ts' : 'js',
        define: Object.fromEntries(
          Object.entries(places).map(([name, value]) => [name, JSON.stringify(value)]),
        ),
      });
      return transformed.then(
        ({ code }) => ({ contents: code }),
        ({ errors }: TransformFailure) => ({ errors }),
      );
    });
  },
};

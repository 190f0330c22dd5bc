// Builds the package when it is installed. For `npm install path/to/clone`, npm links the clone and
// runs this script there, but installs none of the clone's dependencies. So this script does.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

/** Settings of the outer install, which npm hands down and which are not meant for the clone. */
const OUTER_SETTINGS = /^npm_config_(?:global|location|package_lock|workspaces?)$/i;

function run(command) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name)),
  );
  const { status } = spawnSync(command, { env, shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

// Without `--ignore-scripts`, npm would run this script again.
if (!existsSync('node_modules/typescript')) run('npm ci --include=dev --ignore-scripts');
// As `npm run build`, less the type check: it takes most of the time, and npm prepares a git URL twice.
run('tsc --noCheck && node scripts/bundle.js');

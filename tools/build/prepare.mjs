// Installs the workspace if need be, then builds it. npm runs this when polycal is installed from git, but knows
// nothing of pnpm's workspace, lockfile or patches, so pnpm takes over from it here.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
// An outer npm passes on its own target and mode, which must not apply to this folder.
const inherited =
  /^npm_config_(?:global|prefix|local_prefix|location|omit|include|production|force|dry_run)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));

function run(command) {
  const { status } = spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...env, TURBO_TELEMETRY_DISABLED: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
}

const installed = existsSync('node_modules/.modules.yaml');
if (!installed) rmSync('node_modules', { recursive: true, force: true });
if (!installed || process.argv.includes('--install')) {
  run(`npx -y ${packageManager} install --frozen-lockfile --ignore-scripts --prod=false`);
}
run(`"${join('node_modules', '.bin', 'pnpm')}" run build`);

// Writes both sides of the seam. With --check it writes nothing, and fails if a file is out of date.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import go from './go.mjs';
import typescript from './typescript.mjs';

process.chdir(fileURLToPath(new URL('../../..', import.meta.url)));

function format(path, input) {
  const [command, ...args] = path.endsWith('.go')
    ? ['gofmt']
    : ['node_modules/.bin/biome', 'format', `--stdin-file-path=${path}`];
  return execFileSync(command, args, { input, encoding: 'utf8' });
}

for (const [path, raw] of Object.entries({ ...go, ...typescript })) {
  const text = format(path, raw);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else {
    console.error(`${path} is out of date: run make generate`);
    process.exitCode = 1;
  }
}

// Bundles the package's entries, with the kernel in each, and writes the realm's page into dist/.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const common = { bundle: true, minify: true, target: 'es2022', legalComments: 'none', logLevel: 'warning' };
const goRoot = execFileSync('go', ['env', 'GOROOT'], { encoding: 'utf8' }).trim();
mkdirSync('dist', { recursive: true });

const kernel = await build({
  ...common,
  entryPoints: ['web/kernel/main.ts'],
  format: 'iife',
  write: false,
  // SES checks that it runs in strict mode, and Go reaches the kernel's members by name.
  banner: { js: "'use strict';" },
  alias: { 'go-wasm-exec': `${goRoot}/lib/wasm/wasm_exec.js` },
});
const script = `${kernel.outputFiles[0].text}//# sourceURL=domita:realm.html`;

// The hash admits this one script. A guest that got past SES could load nothing from the network.
// A worker from a data: URL has no origin and inherits this policy, which is what confines it.
const hash = createHash('sha256').update(script).digest('base64');
const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval' 'wasm-unsafe-eval'; style-src 'unsafe-inline'; connect-src blob:; worker-src data:`;
// Development servers add their scripts at these tags, and so within the comment.
const decoy = '<!--<head></head><body></body>-->';
const page = `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}"><title>Domita</title>`;
writeFileSync('dist/realm.html', `${page}${decoy}\n`);

const texts = { KERNEL: script, KERNEL_HASH: hash, REALM_HTML: page };
const embedded = { MODULE: gzipSync(readFileSync('dist/domita.wasm')).toString('base64') };
for (const [name, more] of Object.entries({ domita: {}, embedded })) {
  const define = Object.fromEntries(Object.entries({ ...texts, ...more }).map(([key, text]) => [key, JSON.stringify(text)]));
  await build({ ...common, define, entryPoints: [`web/container/${name}.ts`], format: 'esm', outdir: 'dist' });
}

// One file of types: tsc's declarations for the public modules, joined.
execFileSync(
  'node_modules/.bin/tsc',
  ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', 'web', '--outDir', '.build/types'],
  { stdio: 'inherit' },
);
const declarations = [
  ...['options', 'runtime', 'proxy-policy', 'frame'].map((name) => `.build/types/container/${name}.d.ts`),
  'web/container/jsx.d.ts',
].map((path) => readFileSync(path, 'utf8').replace(/^(import .*|export \{\};)\n/gm, ''));
writeFileSync('dist/domita.d.ts', `${declarations.join('\n')}export {};\n`);

const licences = { SES: 'node_modules/ses/LICENSE', Go: `${goRoot}/LICENSE` };
for (const module of ['golang.org/x/net', 'github.com/tdewolff/parse/v2', 'github.com/hack-pad/safejs']) {
  const folder = execFileSync('go', ['list', '-m', '-f', '{{.Dir}}', module], { encoding: 'utf8' }).trim();
  licences[module] = `${folder}/LICENSE${module.includes('tdewolff') ? '.md' : ''}`;
}
writeFileSync(
  'dist/NOTICES.txt',
  Object.entries(licences)
    .map(([name, path]) => `${name}\n\n${readFileSync(path, 'utf8')}`)
    .join('\n\n'),
);

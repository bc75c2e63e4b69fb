// Builds what the benchmark compares Domita with, into .build/bench.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';

const out = '.build/bench';
const bundle = (contents, name, options) =>
  build({ stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, outfile: `${out}/${name}.js`, ...options });

await bundle("export { default } from '@locker/near-membrane-dom'", 'membrane', { format: 'esm' });
await bundle("export * from 'preact'", 'preact', { globalName: 'preact' });
await bundle("import 'ses'; lockdown()", 'ses', { banner: { js: "'use strict';" } });
await bundle("import './e2e/bench/todo/lit.js'", 'lit', { format: 'esm', loader: { '.css': 'text' } });
const { js } = compile(readFileSync('e2e/bench/todo/App.svelte', 'utf8'), { name: 'App' });
await bundle(`${js.code}\nimport { mount } from 'svelte';\nmount(App, { target: document.body });`, 'svelte', { format: 'esm' });
await bundle("export * from 'monaco-editor'", 'monaco', { globalName: 'monaco', loader: { '.ttf': 'file' }, logLevel: 'error' });
writeFileSync(
  `${out}/ses.html`,
  `<!doctype html><meta charset="utf-8"><script>${readFileSync(`${out}/ses.js`, 'utf8')}</script>`,
);
execFileSync('go', ['build', '-ldflags=-s -w', '-o', `${out}/empty.wasm`, './e2e/bench/empty'], {
  env: { ...process.env, GOOS: 'js', GOARCH: 'wasm' },
});
cpSync(`${execFileSync('go', ['env', 'GOROOT'], { encoding: 'utf8' }).trim()}/lib/wasm/wasm_exec.js`, `${out}/wasm_exec.js`);

// Compiles the app as its author would, into .build/svelte.js.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';

const { js } = compile(readFileSync(new URL('App.svelte', import.meta.url), 'utf8'), { name: 'App', css: 'injected' });
const contents = `${js.code}\nimport { mount } from 'svelte';\nmount(App, { target: document.body });`;
await build({ stdin: { contents, resolveDir: '.' }, bundle: true, minify: true, format: 'esm', outfile: '.build/svelte.js' });

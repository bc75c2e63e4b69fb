// Copies what the demo embeds: the runtime, and the guests' libraries as npm has them.
import { cpSync } from 'node:fs';
import { buildSync } from 'esbuild';

const libraries = {
  'jquery.js': 'jquery3/dist/jquery.min.js',
  'vue.js': 'vue/dist/vue.global.prod.js',
  'chart.js': 'chart.js/dist/chart.umd.js',
  'bootstrap.js': 'bootstrap/dist/js/bootstrap.bundle.min.js',
  'bootstrap.css': 'bootstrap/dist/css/bootstrap.min.css',
};

cpSync('dist', 'web/demo/built/dist', { recursive: true, filter: (path) => !path.endsWith('embedded.js') });
for (const [name, path] of Object.entries(libraries)) cpSync(`node_modules/${path}`, `web/demo/built/lib/${name}`);
// Lit comes as many modules, which become one.
buildSync({ entryPoints: ['lit'], bundle: true, minify: true, format: 'esm', outfile: 'web/demo/built/planets/lit.js' });

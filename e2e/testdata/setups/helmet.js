// Serves webpack's build under helmet's defaults, and with the documented line if the variable MENDED is set.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import helmet from 'helmet';

const types = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };
const secure = helmet();

createServer((request, response) =>
  secure(request, response, async () => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const path = pathname === '/' ? '/index.html' : pathname;
    const file = await readFile(`webpack/dist${path}`).catch(() => readFile(`public${path}`).catch(() => undefined));
    if (process.env.MENDED && file?.includes('<title>Domita</title>') && path.endsWith('.html')) {
      response.setHeader('Content-Security-Policy', "frame-ancestors 'self'");
    }
    response.writeHead(file ? 200 : 404, { 'Content-Type': types[extname(path)] ?? 'text/plain' }).end(file);
  }),
).listen(process.env.PORT, '127.0.0.1');

import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.map': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.webp': 'image/webp',
};

/** React ships no module that a browser can load, so its example gets one bundled on request. */
async function bundleReact() {
  const [{ build }, react] = await Promise.all([import('esbuild'), import('react')]);
  const names = Object.keys(react).filter((name) => /^(?!default$)[a-z]\w*$/i.test(name));
  const contents = `export { ${names} } from 'react'; export { createRoot } from 'react-dom/client';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].contents;
}

/** Serves a folder on localhost, as a static host would. Resolves with its `url` and a `close` function. */
export function serve({ root = PROJECT, port = 0, headers = {}, home = '/examples/', notFound } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = normalize(decodeURIComponent(new URL(request.url, 'http://localhost').pathname));
      if (/[\\/]\./.test(path)) throw new Error('Hidden files are not served');
      if (path.length === 1 && home) return response.writeHead(302, { location: home }).end();
      const exact = join(root, path, /[\\/]$/.test(path) ? 'index.html' : '');
      if (existsSync(join(exact, 'index.html')))
        return response.writeHead(302, { location: `${encodeURIComponent(basename(exact))}/` }).end();
      const file = extname(exact) || existsSync(exact) ? exact : `${exact}.html`;
      const body = await (request.url === '/examples/common/react.js' ? bundleReact() : readFile(file));
      response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain', ...headers }).end(body);
    } catch {
      const page = notFound && (await readFile(join(root, notFound)).catch(() => ''));
      response.writeHead(request.url === '/favicon.ico' ? 204 : 404, { 'content-type': TYPES['.html'] }).end(page);
    }
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, '127.0.0.1', () => {
      const close = () => server.close().closeAllConnections();
      resolve({ url: `http://localhost:${server.address().port}`, close });
    });
  });
}

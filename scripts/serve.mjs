import { fileURLToPath } from 'node:url';
import { serve } from './server.mjs';

const site = { root: fileURLToPath(new URL('../site/dist', import.meta.url)), home: null, notFound: '404.html' };

const { url } = await serve({ ...site, port: Number(process.env.PORT ?? 5173) }).catch(() => serve(site));
console.log(`The manual and the examples are at ${url}/`);

import { serve } from './server.mjs';

const { url } = await serve({ port: Number(process.env.PORT ?? 5173) }).catch(() => serve());
console.log(`The examples are at ${url}/examples/`);

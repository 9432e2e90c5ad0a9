// npm run playground -- [--port 5173]
import { parseArgs } from 'node:util';
import { buildSite, serveSite } from './site';

const USUAL_PORT = 5173;

const given = parseArgs({ options: { port: { type: 'string' } } }).values.port ?? process.env.PORT;

buildSite();
const { url } = await serveSite(Number(given ?? USUAL_PORT)).catch((error: NodeJS.ErrnoException) => {
  if (given === undefined && error.code === 'EADDRINUSE') return serveSite(0);
  throw error;
});
console.log(`The playground is at ${url}\nPress Ctrl+C to stop it.`);

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { ROOT } from '../entries';

export const PLAYGROUND = join(ROOT, 'playground');
const SITE = join(PLAYGROUND, 'dist');

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.txt': 'text/plain; charset=utf-8',
};

/** The licences of the code that the site holds. */
const LICENCES = [
  'LICENSE',
  'node_modules/jsonc-parser/LICENSE.md',
  'node_modules/typescript/LICENSE.txt',
  'playground/node_modules/monaco-editor/LICENSE',
  'playground/node_modules/monaco-editor/ThirdPartyNotices.txt',
];

/** Writes the static site to playground/dist. */
export function buildSite(): void {
  const vite = join(PLAYGROUND, 'node_modules/vite/bin/vite.js');
  execFileSync(process.execPath, [vite, 'build', '--logLevel', 'warn'], { cwd: PLAYGROUND, stdio: 'inherit' });
  const licences = LICENCES.map((file) => `${file}\n\n${readFileSync(join(ROOT, file), 'utf8')}`);
  writeFileSync(join(SITE, 'licences.txt'), licences.join('\n\n'));
}

/** Serves the built site to this machine alone, below `folder`. Port 0 takes any that is free. */
export async function serveSite(port: number, folder = '/'): Promise<{ url: string; server: Server }> {
  const names = readdirSync(SITE, { recursive: true, encoding: 'utf8' }).filter((name) => extname(name));
  const files = new Map(names.map((name) => [folder + name.replaceAll('\\', '/'), readFileSync(join(SITE, name))]));
  const server = createServer((request, response) => {
    const path = request.url!.replace(/\?.*/, '').replace(/\/$/, '/index.html');
    if (!files.has(path)) return void response.writeHead(404).end('Not found');
    response.writeHead(200, { 'Content-Type': MEDIA_TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(files.get(path));
  }).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${folder}`, server };
}

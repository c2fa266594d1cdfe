import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serveAppFile } from './app-files.ts';
import { readOpenedFile } from './opened-file.ts';

export interface ServedFiles {
  /** The built renderer. */
  folder: string;
  /** The one file of the user's that may be served. */
  launchFile?: string;
}

export interface AppServer {
  url: string;
  close(): void;
}

const LOOPBACK = '127.0.0.1';

/** No other site may embed or keep a handle on the app, and no floor plan lands in the browser's cache. */
const PRIVATE_HEADERS = {
  'Cache-Control': 'no-store',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** Serves the app to this machine's browser, on the first of the ports that is free, or else on any. */
export async function startServer(site: ServedFiles, ports: readonly number[] = []): Promise<AppServer> {
  const server = createServer((request, reply) => {
    answer(request, site)
      .then((response) => send(response, reply))
      .catch(() => reply.destroy());
  });
  await listen(server, ports);
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

async function answer(request: IncomingMessage, site: ServedFiles): Promise<Response> {
  const own = new URL(`http://${LOOPBACK}:${request.socket.localPort}`);
  if (!isFromOwnPage(request, own)) return new Response(`Type ${own.href} into the address bar.`, { status: 403 });
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return new Response('Only GET and HEAD are served.', { status: 405, headers: { Allow: 'GET, HEAD' } });
  }
  if (!request.url?.startsWith('/')) return new Response('Ask for a path.', { status: 400 });
  const url = new URL(own.origin + request.url);
  return url.pathname === '/launch-file' ? serveLaunchFile(site.launchFile) : serveAppFile(site.folder, url);
}

/** Host stops DNS rebinding. The other two stop foreign pages, even those on another port of this machine. */
function isFromOwnPage({ headers }: IncomingMessage, own: URL): boolean {
  const { host, origin = own.origin, 'sec-fetch-site': site = 'none' } = headers;
  return host === own.host && origin === own.origin && (site === 'none' || site === 'same-origin');
}

/** Reads at each request, so that reloading the page shows the drawing as last saved. */
async function serveLaunchFile(path: string | undefined): Promise<Response> {
  if (path === undefined) return new Response(null, { status: 204 });
  try {
    const { name, bytes } = await readOpenedFile(path);
    return new Response(bytes, {
      headers: { 'Content-Type': 'application/octet-stream', 'X-File-Name': encodeURIComponent(name) },
    });
  } catch (error) {
    return new Response((error as Error).message, { status: 404 });
  }
}

async function send(response: Response, reply: ServerResponse): Promise<void> {
  const body = new Uint8Array(await response.arrayBuffer());
  reply.statusCode = response.status;
  for (const [name, value] of [...response.headers, ...Object.entries(PRIVATE_HEADERS)]) reply.setHeader(name, value);
  reply.end(body);
}

async function listen(server: Server, [port = 0, ...others]: readonly number[]): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (port === 0) throw error;
    await listen(server, others);
  }
}

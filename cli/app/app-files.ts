import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lookup } from 'mrmime';

/** The page's policy is in its meta tag, which cannot hold this directive. */
const PAGE_POLICY = "frame-ancestors 'none'";
/** A worker inherits no policy from its page: it obeys the header of its own script. Its solver is WebAssembly. */
const WORKER_POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** Answers a request for a file of the built app. The loopback server and the app:// protocol both serve by it. */
export async function serveAppFile(folder: string, url: URL): Promise<Response> {
  const path = resolveAppPath(folder, url.pathname);
  const bytes = path === null ? null : await readFile(path).catch(() => null);
  if (path === null || bytes === null) return new Response('Not found.', { status: 404 });
  const type = lookup(path) ?? 'application/octet-stream';
  return new Response(bytes, {
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': type === 'text/html' ? PAGE_POLICY : WORKER_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}

/** Refuses `..` and hidden files, and what Windows would take for a separator, a drive or a stream. */
const UNSAFE_NAME = /^\.|[\\:\0]/;

function resolveAppPath(folder: string, pathname: string): string | null {
  try {
    const names = decodeURIComponent(pathname === '/' ? '/index.html' : pathname).split('/');
    return names.some((name) => UNSAFE_NAME.test(name)) ? null : join(folder, ...names);
  } catch {
    return null; // A malformed %-escape names no file.
  }
}

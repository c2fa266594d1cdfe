import { rmSync, writeFileSync } from 'node:fs';
import { request, Server } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startServer } from '../../cli/app/server.ts';
import { scratchFolder } from '../cli/scratch.ts';

const PLAN = 'étage 1.dxf';

async function serve({ withFile = true } = {}) {
  const folder = scratchFolder({
    'app/index.html': '<p>app',
    'app/assets/worker.js': '// worker',
    'app/.hidden': 'private',
    'app-notes/other.txt': 'private',
    'other.dxf': 'private',
    [PLAN]: 'walls',
  });
  const launchFile = withFile ? join(folder, PLAN) : undefined;
  const server = await startServer({ folder: join(folder, 'app'), launchFile });
  onTestFinished(server.close);
  // Not fetch, which tidies paths and will not send these headers.
  const ask = (path, options = {}) =>
    new Promise((resolve, reject) => {
      request(server.url, { path, ...options }, async (reply) =>
        resolve({ status: reply.statusCode, headers: reply.headers, body: await text(reply) }),
      )
        .on('error', reject)
        .end();
    });
  return { ask, launchFile, url: new URL(server.url) };
}

test('listens on 127.0.0.1 only', async () => {
  const listen = vi.spyOn(Server.prototype, 'listen');
  onTestFinished(() => listen.mockRestore());
  const { url } = await serve();
  expect(listen.mock.contexts.map((server) => server.address())).toEqual([
    { address: '127.0.0.1', family: 'IPv4', port: Number(url.port) },
  ]);
});

test('serves the app with its types and policies', async () => {
  const { ask } = await serve();
  expect(await ask('/')).toMatchObject({
    body: '<p>app',
    headers: { 'content-type': 'text/html', 'content-security-policy': "frame-ancestors 'none'" },
  });
  expect(await ask('/assets/worker.js?v=1')).toMatchObject({
    body: '// worker',
    headers: {
      'content-type': 'text/javascript',
      'content-security-policy': "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
    },
  });
});

test('serves the given file as last saved, by name, uncached', async () => {
  const { ask, launchFile, url } = await serve();
  const { body, headers } = await ask('/launch-file', {
    headers: { origin: url.origin, 'sec-fetch-site': 'same-origin' },
  });
  expect([body, decodeURIComponent(headers['x-file-name']), headers['cache-control']]).toEqual([
    'walls',
    PLAN,
    'no-store',
  ]);
  writeFileSync(launchFile, 'more walls');
  expect((await ask('/launch-file?path=other.dxf')).body).toBe('more walls');
  rmSync(launchFile);
  expect(await ask('/launch-file')).toMatchObject({ status: 404, body: expect.stringMatching(/no such file/) });
});

test('has no file to give unless it was given one', async () => {
  const { ask } = await serve({ withFile: false });
  expect((await ask('/launch-file')).status).toBe(204);
});

test.each([
  '/../other.dxf',
  '/%2e%2e/other.dxf',
  '/..%2fother.dxf',
  '/..%5cother.dxf',
  '/assets/..%2f..%2fapp-notes/other.txt',
  '/launch-file/../other.dxf',
  '/.hidden',
  '/assets/',
  '/index.html%00',
  '/%zz',
])('does not serve %s', async (path) => {
  const { ask } = await serve();
  expect(await ask(path)).toMatchObject({ status: 404, body: 'Not found.' });
});

test.each([
  { host: 'elsewhere.test' },
  { host: '127.0.0.1:1' },
  { origin: 'http://elsewhere.test' },
  { origin: 'http://127.0.0.1:1' },
  { origin: 'null' },
  { 'sec-fetch-site': 'cross-site' },
  { 'sec-fetch-site': 'same-site' },
])('refuses a request with the header %j', async (headers) => {
  const { ask } = await serve();
  for (const path of ['/', '/launch-file']) expect((await ask(path, { headers })).status).toBe(403);
});

test.each(['POST', 'PUT', 'DELETE', 'OPTIONS'])('refuses %s', async (method) => {
  const { ask } = await serve();
  expect((await ask('/launch-file', { method })).status).toBe(405);
});

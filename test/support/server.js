import {createReadStream, statSync} from 'node:fs';
import {createServer} from 'node:http';
import {extname, join, normalize} from 'node:path';

const TYPES = {'.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css'};

/** OpenLayers' full build, proj4 and our script-tag build, for a test to make its own map with. */
const BLANK = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,">
<link rel="stylesheet" href="vendor/ol.css"><link rel="stylesheet" href="vendor/ol-ground.css">
<script src="vendor/ol.js"></script><script src="vendor/proj4.js"></script><script src="vendor/ol-ground.js"></script>
<body style="margin: 0"><div id="map" style="height: 100vh"></div>`;

export const blankPage = (_, response) =>
  response.writeHead(200, {'Content-Type': 'text/html'}).end(BLANK);

/** Sends bytes or a file, or the range of it that was asked for. Returns how many bytes that is. */
export function sendRange(request, response, content, headers = {}) {
  const isFile = typeof content === 'string';
  const size = isFile ? statSync(content).size : content.length;
  const range = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? '');
  const [start, end] = range
    ? [Number(range[1]), Math.min(Number(range[2]), size - 1)]
    : [0, size - 1];
  if (start >= size) {
    response.writeHead(416, headers).end();
    return 0;
  }
  response.writeHead(range ? 206 : 200, {
    'Content-Length': end - start + 1,
    'Accept-Ranges': 'bytes',
    ...(isFile && {'Last-Modified': statSync(content).mtime.toUTCString()}),
    ...(range && {'Content-Range': `bytes ${start}-${end}/${size}`}),
    ...headers,
  });
  if (isFile) {
    createReadStream(content, {start, end}).pipe(response);
  } else {
    response.end(content.subarray(start, end + 1));
  }
  return end - start + 1;
}

/**
 * A server on loopback. `routes` maps the start of a path to a folder or to a handler. It keeps
 * each request's path in `requests`, and the bytes that it sent for each path in `sent`.
 */
export async function startServer(routes) {
  const requests = [];
  const sent = new Map();
  const server = createServer(async (request, response) => {
    const path = normalize(
      decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname),
    ).replaceAll('\\', '/');
    requests.push(path);
    const [prefix, route] = Object.entries(routes).find(([start]) => path.startsWith(start)) ?? [];
    try {
      const file =
        typeof route === 'string' &&
        join(route, path.slice(prefix.length), path.endsWith('/') ? 'index.html' : '');
      const type = {'Content-Type': TYPES[extname(file || '')] ?? 'application/octet-stream'};
      const count = file
        ? sendRange(request, response, file, type)
        : await route(request, response);
      sent.set(path, (sent.get(path) ?? 0) + (typeof count === 'number' ? count : 0));
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    sent,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

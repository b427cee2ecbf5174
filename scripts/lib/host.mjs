// A static host on the loopback address, for scripts/serve, the tests and the benchmark.
import { once } from "node:events";
import { createServer } from "node:http";
import sirv from "sirv";

/**
 * Serves `folder` under `path`, with each file's `.gz` where it has one. If `port` is 0 or taken, a free one is used.
 * @param {string} folder
 * @param {{ port?: number, path?: string, routes?: Record<string, import("node:http").RequestListener> }} [options]
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function host(folder, { port = 0, path = "/", routes = {} } = {}) {
  const files = sirv(folder, { dev: true, gzip: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(path)) return response.writeHead(404).end();
    request.url = request.url.slice(path.length - 1);
    return (routes[request.url] ?? files)(request, response);
  });
  const listen = (/** @type {number} */ on) => once(server.listen(on, "127.0.0.1"), "listening");
  await listen(port).catch(() => listen(0));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${address.port}${path}`, close: () => server.close().closeAllConnections() };
}

// A plain static host on this machine, like those the site is meant for.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

/**
 * Serves `folder` under `path`, on `port` or any free one. `onServe` is told of each file that is sent.
 * @param {{folder?: string, path?: string, port?: number, onServe?: (file: string) => void}} options
 * @returns {Promise<{url: string, close: () => void}>}
 */
export function host({ folder = DIST, path = "/", port = 0, onServe }) {
  const server = createServer(async (request, response) => {
    try {
      const wanted = decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname);
      if (!wanted.startsWith(path)) throw new Error("not under the site's path");
      const file = join(folder, normalize(`/${wanted.slice(path.length) || "index.html"}`));
      const body = await readFile(file);
      onServe?.(file);
      response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "text/plain", "cache-control": "no-cache" });
      response.end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  const close = () => server.close().closeAllConnections();
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ url: `http://127.0.0.1:${address.port}${path}`, close });
    });
  });
}

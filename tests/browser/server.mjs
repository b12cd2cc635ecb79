// A static host with no special headers, which serves a folder from a sub-folder of its address.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The site under test: `dist/`, or the folder that SITE names. */
export const SITE = process.env.SITE ?? fileURLToPath(new URL("../../dist", import.meta.url));

const PREFIX = "/shop/tools/";
/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/**
 * Set `folder` to deploy another build, `refuse` to make some files fail, or `stall` to leave some unanswered.
 * `requests` lists the files asked for.
 * @param {string} folder
 */
export async function serve(folder = SITE) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    const file = path.slice(PREFIX.length) || "index.html";
    site.requests.push(file);
    if (site.stall?.test(file)) return;
    const isRefused = site.refuse?.test(file) ?? false;
    site.hasRefused ||= isRefused;
    const isServed = path.startsWith(PREFIX) && !isRefused;
    const body = isServed ? await readFile(join(site.folder, file)).catch(() => null) : null;
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(file)] ?? "text/plain" }).end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const site = {
    url: `http://127.0.0.1:${port}${PREFIX}`,
    folder,
    /** @type {RegExp | null} */
    refuse: null,
    /** @type {RegExp | null} */
    stall: null,
    hasRefused: false,
    /** @type {string[]} */
    requests: [],
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return site;
}

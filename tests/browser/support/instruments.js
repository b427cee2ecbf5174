// Watching the page from outside. The benchmark uses these too.
import { chromium } from "@playwright/test";

/** @typedef {import("@playwright/test").Page} Page */

export const launchOptions = { executablePath: process.env.CHROMIUM || undefined };
export const launchChromium = () => chromium.launch(launchOptions);

/** Runs in the page before its own scripts, and logs the workers and their requests. */
export function watchWorkers() {
  Object.assign(window, { workerLog: [], workers: [], lastMessageAt: Infinity });
  window.Worker = class extends Worker {
    /** @param {string | URL} url @param {WorkerOptions} [options] */
    constructor(url, options) {
      super(url, options);
      this.lane = options?.name ?? "";
      window.workers.push(this);
      // A reply's first byte is its kind: 0 and 1 say that more will follow.
      this.addEventListener("message", ({ data }) => (window.lastMessageAt = data[0] < 2 ? Infinity : performance.now()));
    }

    /** @param {unknown} request */
    postMessage(request) {
      if (request instanceof Uint8Array) window.workerLog.push({ lane: this.lane, request });
      window.lastMessageAt = Infinity;
      super.postMessage(request);
    }
  };
}

/** The size of each wasm memory, by lane, and the page's own. @param {Page} page @returns {Promise<Record<string, number>>} */
export async function wasmMegabytes(page) {
  // Once started, initSync just returns the module's exports.
  const measure = "[self.name || 'page', wasm_bindgen.initSync().memory.buffer.byteLength / 2 ** 20]";
  return Object.fromEntries(await Promise.all([page, ...page.workers()].map((scope) => /** @type {Page} */ (scope).evaluate(measure))));
}

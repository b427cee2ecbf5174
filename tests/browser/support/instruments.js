// Watching the page from outside. The benchmark uses these too.
import { chromium } from "@playwright/test";

/** @typedef {import("@playwright/test").Page} Page */

export const launchOptions = { executablePath: process.env.CHROMIUM || undefined };
export const launchChromium = () => chromium.launch(launchOptions);

/** Runs in the page before its own scripts, and logs the workers and their requests. */
export function watchWorkers() {
  /** A request or a reply begins with its name: a byte for the length, then the letters. @param {Uint8Array} message */
  const nameOf = (message) => new TextDecoder().decode(message.subarray(1, 1 + message[0]));
  /** @param {Uint8Array} reply */
  const isFinal = (reply) => !["Thousandths", "Part"].includes(nameOf(reply));
  Object.assign(window, { workerLog: [], workers: [], nameOf, isFinal });
  window.Worker = class extends Worker {
    /** @param {string | URL} url @param {WorkerOptions} [options] */
    constructor(url, options) {
      super(url, options);
      this.lane = options?.name ?? "";
      this.isBusy = true;
      window.workers.push(this);
      this.addEventListener("message", ({ data }) => (this.isBusy &&= !isFinal(data)));
    }

    /** @param {unknown} request */
    postMessage(request) {
      if (request instanceof Uint8Array) window.workerLog.push({ lane: this.lane, request });
      this.isBusy = true;
      super.postMessage(request);
    }

    terminate() {
      this.isBusy = false;
      super.terminate();
    }
  };
}

/** Waits until every worker has been idle for longer than the page ever waits before asking one. @param {Page} page */
export const settled = (page, quietMs = 400) =>
  page.evaluate(async (quietMs) => {
    const deadline = performance.now() + 120_000;
    while (performance.now() < deadline) {
      const requests = window.workerLog.length;
      const isIdle = requests > 0 && !window.workers.some((worker) => worker.isBusy);
      // A timer, not a reading of the clock: on a busy machine it queues behind the page's own.
      await new Promise((resolve) => setTimeout(resolve, isIdle ? quietMs : 20));
      if (isIdle && window.workerLog.length === requests) return;
    }
    throw new Error("The workers did not settle.");
  }, quietMs);

/** Code that gives the size of its own scope's wasm memory. Once started, initSync just returns the module's exports. */
export const MEGABYTES = "wasm_bindgen.initSync().memory.buffer.byteLength / 2 ** 20";

/** The size of each wasm memory, by lane, and the page's own. @param {Page} page @returns {Promise<Record<string, number>>} */
export async function wasmMegabytes(page) {
  const measure = `[self.name || 'page', ${MEGABYTES}]`;
  return Object.fromEntries(await Promise.all([page, ...page.workers()].map((scope) => /** @type {Page} */ (scope).evaluate(measure))));
}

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
      window.workers.push(this);
    }

    /** @param {unknown} request */
    postMessage(request) {
      if (request instanceof Uint8Array) window.workerLog.push({ lane: this.lane, request });
      super.postMessage(request);
    }
  };
}

/** Runs in the page: waits until it says that it is idle, and a whole frame then passes in which nothing changes or scrolls. */
async function untilIdle() {
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const isIdle = () => document.querySelector("#app[data-idle]") !== null;
  const deadline = performance.now() + 120_000;
  let hasChanged;
  const noteChange = () => (hasChanged = true);
  const observer = new MutationObserver(noteChange);
  observer.observe(document, { subtree: true, childList: true, attributes: true });
  addEventListener("scroll", noteChange, true);
  await frame();
  do {
    if (performance.now() > deadline) throw new Error("The page did not become idle.");
    hasChanged = !isIdle();
    await frame();
  } while (hasChanged);
  observer.disconnect();
  removeEventListener("scroll", noteChange, true);
}

/** @param {Page} page */
export const settled = (page) => page.evaluate(untilIdle);

/** Code that gives the size of its own scope's wasm memory. Once started, initSync just returns the module's exports. */
export const MEGABYTES = "wasm_bindgen.initSync().memory.buffer.byteLength / 2 ** 20";

/** The size of each wasm memory, by lane, and the page's own. @param {Page} page @returns {Promise<Record<string, number>>} */
export async function wasmMegabytes(page) {
  const measure = `[self.name || 'page', ${MEGABYTES}]`;
  return Object.fromEntries(await Promise.all([page, ...page.workers()].map((scope) => /** @type {Page} */ (scope).evaluate(measure))));
}

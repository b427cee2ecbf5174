// Starts the page's wasm and, when that asks, a worker's, and says why if the page cannot run. All else is Rust.
"use strict";

const FONT_PATIENCE_MS = 3000;

/** @param {string} id @returns {HTMLElement} */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * A part of the program: a file beside the hosted page, or base64 inside the offline one.
 * @param {string} id @returns {Promise<ArrayBuffer>}
 */
async function bytesOf(id) {
  const { dataset, textContent } = byId(id);
  if (dataset.src) {
    const response = await fetch(dataset.src);
    if (!response.ok) throw new Error(`${dataset.src}: HTTP ${response.status}`);
    return response.arrayBuffer();
  }
  const binary = atob(textContent);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes.buffer;
}

/** @type {Promise<{ url: string, module: WebAssembly.Module }> | undefined} */
let workerParts;

/** Loads once, so that a restart needs no network and keeps the compiled code. A failure is not kept. */
function loadWorkerParts() {
  const firstMessage = ";onmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
  workerParts ??= Promise.all([bytesOf("worker-glue"), bytesOf("worker-wasm")])
    .then(async ([glue, wasm]) => ({
      // A classic blob worker is the only kind that a page opened from disk may start.
      url: URL.createObjectURL(new Blob([glue, firstMessage], { type: "text/javascript" })),
      module: await WebAssembly.compile(wasm),
    }))
    .catch((cause) => {
      workerParts = undefined;
      throw cause;
    });
  return workerParts;
}

/** Called from `ui::platform::jobs`. @param {string} name @returns {Promise<Worker>} */
window.startOrbitsWorker = async (name) => {
  const { url, module } = await loadWorkerParts();
  const worker = new Worker(url, { name });
  worker.postMessage(module);
  return worker;
};

/** The offline page as it was before the program drew in it. @type {HTMLElement | undefined} */
let untouched;

/**
 * The offline page, made to open at `address`: Windows and macOS drop the `#…` from a link to a file.
 * Called from `ui::platform::browser`. @param {string} address @returns {Promise<string>}
 */
window.offlineCopyAt = async (address) => {
  const file = byId("app").dataset.offlineCopy;
  const response = file ? await fetch(file) : undefined;
  if (!(response ? response.ok : untouched)) throw new Error("There is no offline page to copy.");
  const page = response ? await response.text() : `<!doctype html>${untouched?.outerHTML}`;
  return page.replace(/^ *<div id="app"[^>]*>/m, `<div id="app" data-address="${encodeURI(address)}">`);
};

/** Shows one message in place of the page, so that no old answer stays on screen. @param {string} id */
function stopWith(id) {
  byId("app").hidden = true;
  document.getElementById("loading")?.remove();
  for (const shown of ["boot", id]) byId(shown).hidden = false;
  byId("reload").hidden = id !== "crashed" && id !== "load-failed";
  document.title = "Modular Orbits";
}

/** A panic, or an exception that passed through the wasm, leaves it unusable. Other scripts' errors do not. @param {unknown} cause */
function stopIfOurs(cause) {
  const isTrap = cause instanceof WebAssembly.RuntimeError;
  const stack = cause instanceof Error ? String(cause.stack) : "";
  if (isTrap || /wasm-function|wasm code/.test(stack)) stopWith("crashed");
}

/** The styles need these two, which every browser gained after the WebAssembly features that we use. */
function isRecentEnough() {
  return CSS.supports("color", "color-mix(in srgb, red, blue)") && CSS.supports("selector(:has(a))");
}

/** @param {ArrayBuffer} bytes @returns {boolean} */
function startsAsWasm(bytes) {
  return new TextDecoder().decode(bytes.slice(0, 4)) === "\0asm";
}

/** Text that changed its font would move all that follows it. A font that fails or stalls is done without. */
function fontsOrPatience() {
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  return Promise.race([fonts, new Promise((resolve) => setTimeout(resolve, FONT_PATIENCE_MS))]);
}

async function startPage() {
  // Fetched early to save a round trip; if it fails, the first job tries again and reports.
  loadWorkerParts().catch(() => {});
  const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  const [wasm] = await Promise.all([bytesOf("page-wasm").catch(console.error), parsed, fontsOrPatience()]);
  if (!wasm || !startsAsWasm(wasm) || typeof wasm_bindgen === "undefined") return stopWith("load-failed");
  if (!byId("page-wasm").dataset.src) untouched = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  const { address } = byId("app").dataset;
  if (address && !location.hash) location.replace(address);
  try {
    await wasm_bindgen({ module_or_path: wasm });
    byId("loading").remove();
    byId("boot").hidden = !byId("app").hidden;
  } catch (cause) {
    // Old Safari throws EvalError under our Content-Security-Policy.
    stopWith(cause instanceof WebAssembly.CompileError || cause instanceof EvalError ? "too-old" : "crashed");
    console.error(cause);
  }
}

// Until the page can choose for itself, so that a dark screen does not flash.
const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches && !location.hash.includes("theme=light");
document.documentElement.toggleAttribute("data-dark", prefersDark || location.hash.includes("theme=dark"));
byId("reload").addEventListener("click", () => location.reload());
if (typeof WebAssembly !== "object") {
  stopWith("no-wasm");
} else if (!isRecentEnough()) {
  stopWith("too-old");
} else {
  addEventListener("error", (event) => stopIfOurs(event.error));
  addEventListener("unhandledrejection", (event) => stopIfOurs(event.reason));
  byId("loading").hidden = false;
  startPage();
}

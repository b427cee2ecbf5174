// Loads and starts the page's WebAssembly, and starts workers at its request.
// If the page cannot run, it shows the reason.
"use strict";

const FONT_TIMEOUT_MS = 3000;
const STALL_MS = 8000;
/** The worker's files take this long on a link of 30 kbit/s. */
const WORKER_TIMEOUT_MS = 30_000;
/** A browser reports a violation of a policy a moment after the failure that it causes. */
const REPORT_MS = 100;
const EMPTY_WASM = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);
const WASM_TYPE = "application/wasm";

/** @param {string} id @returns {HTMLElement} */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * A part of the program: a file beside the hosted page, or base64 inside the offline one.
 * @param {string} id @param {RequestInit} [options] @returns {Promise<Response>}
 */
async function fetchPart(id, options) {
  const { dataset, textContent } = byId(id);
  if (dataset.src) {
    const response = await ((id === "page-wasm" && window.earlyDownload) || fetch(dataset.src, options));
    if (!response.ok) throw new Error(`${dataset.src}: HTTP ${response.status}`);
    return response;
  }
  const binary = atob(textContent);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new Response(bytes);
}

/**
 * Compiles while the bytes arrive. That needs the type of wasm, which not every host sends.
 * @param {Response} response @returns {Promise<WebAssembly.Module>}
 */
function compile(response) {
  const isTyped = response.headers.get("content-type") === WASM_TYPE;
  // The host's own response is better, as the browser then keeps the compiled code for the next visit.
  return WebAssembly.compileStreaming(isTyped ? response : new Response(response.body, { headers: { "content-type": WASM_TYPE } }));
}

/** @type {Promise<{ url: string, module: WebAssembly.Module }> | undefined} */
let workerParts;

/** After a failure the browser's cache is passed over, as it may hold the bad file. @type {RequestCache} */
let workerCache = "default";

/** @returns {Promise<{ url: string, module: WebAssembly.Module }>} */
async function downloadWorkerParts() {
  const download = new AbortController();
  const timer = setTimeout(() => download.abort(), WORKER_TIMEOUT_MS);
  const options = { signal: download.signal, cache: workerCache };
  const parts = [fetchPart("worker-glue", options).then((glue) => glue.text()), fetchPart("worker-wasm", options).then(compile)];
  const [glue, module] = /** @type {[string, WebAssembly.Module]} */ (await Promise.all(parts).finally(() => clearTimeout(timer)));
  // A Wi-Fi sign-in page, for one, answers every request with its own HTML.
  if (!glue.includes("wasm_bindgen")) throw new Error("The host sent something other than the worker's script.");
  const firstMessage = ";onmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
  // A classic blob worker is the only kind that a page opened from disk may start.
  return { url: URL.createObjectURL(new Blob([glue, firstMessage], { type: "text/javascript" })), module };
}

/** Loads once, so that a restart needs no network and keeps the compiled code. A failure is not kept. */
function loadWorkerParts() {
  workerParts ??= downloadWorkerParts().catch((cause) => {
    workerParts = undefined;
    workerCache = "reload";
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
  watchForStall(false);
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

/** @param {string} part what the host's policy forbids */
function stopAsForbidden(part) {
  byId("forbidden-part").textContent = part;
  // The one file may be hosted under any name, and then offers itself.
  if (!byId("app").dataset.offlineCopy) byId("forbidden").querySelector("a")?.setAttribute("href", location.pathname);
  stopWith("forbidden");
}

/** A policy that forbids wasm makes compiling fail just as an old browser does, but it also refuses an empty module. */
function isWasmAllowed() {
  try {
    return Boolean(new WebAssembly.Instance(new WebAssembly.Module(EMPTY_WASM)));
  } catch {
    return false;
  }
}

/** Says why a file of the program did not come. */
async function stopWithoutFiles() {
  await new Promise((resolve) => setTimeout(resolve, REPORT_MS));
  /** @param {SecurityPolicyViolationEvent} violation */
  const blocksOurFile = ({ disposition, blockedURI }) => disposition === "enforce" && /\/page[^/]*\.(js|wasm)$/.test(blockedURI);
  if (location.protocol === "file:") stopWith("from-disk");
  else if (origin === "null") stopWith("sandboxed");
  else if (window.violations.some(blocksOurFile)) stopAsForbidden("the loading of a program");
  else stopWith("load-failed");
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let stallTimer;

/** Says so if this is not called again soon. @param {boolean} isMoreDue */
function watchForStall(isMoreDue) {
  clearTimeout(stallTimer);
  byId("stalled").hidden = true;
  if (isMoreDue) stallTimer = setTimeout(() => (byId("stalled").hidden = false), STALL_MS);
}

/** The styles need the first two. The third came with Safari 16.4, before which wasm-bindgen's glue traps. */
function isRecentEnough() {
  return CSS.supports("color", "color-mix(in srgb, red, blue)") && CSS.supports("selector(:has(a))") && CSS.supports("width", "1lh");
}

/**
 * Moves the progress bar as the page's wasm arrives. It fails unless that is wasm, and all of it comes.
 * @param {Response} response @returns {Promise<void>}
 */
async function followDownload(response) {
  const bar = /** @type {HTMLProgressElement} */ (byId("downloaded"));
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
  // The size before compression, which no header gives.
  const expected = Number(byId("page-wasm").dataset.bytes) || Infinity;
  let received = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    if (received === 0 && chunk.value[0] !== 0) throw new Error("The host sent something other than wasm.");
    watchForStall(true);
    received += chunk.value.length;
    bar.value = received / expected;
  }
  if (received === 0 || (received < expected && expected < Infinity)) throw new Error("The download was cut short.");
}

/** A font that came after the first drawing would shift the layout. The wait also ends if a font fails or is slow. */
function waitForFonts() {
  const fonts = Promise.allSettled([...document.fonts].map((font) => font.load()));
  return Promise.race([fonts, new Promise((resolve) => setTimeout(resolve, FONT_TIMEOUT_MS))]);
}

async function startPage() {
  const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  const fonts = waitForFonts();
  let module;
  watchForStall(true);
  try {
    const response = await fetchPart("page-wasm");
    const download = followDownload(response.clone());
    module = compile(response);
    // An error in compiling is ignored here, and reported by `await module` below.
    await Promise.all([download, module.catch(() => {}), parsed, fonts]);
  } catch (cause) {
    console.error(cause);
    return stopWithoutFiles();
  }
  watchForStall(false);
  if (typeof wasm_bindgen === "undefined") return stopWithoutFiles();
  if (!byId("page-wasm").dataset.src) untouched = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  await wasm_bindgen({ module_or_path: await module });
  byId("loading").remove();
  // If `stopWith` ran during the start, its message stays.
  byId("boot").hidden = !byId("app").hidden;
}

/** @param {unknown} cause */
function stopAtStart(cause) {
  // Old Safari throws EvalError under our Content-Security-Policy.
  stopWith(cause instanceof WebAssembly.CompileError || cause instanceof EvalError ? "too-old" : "crashed");
  console.error(cause);
}

document.getElementById("no-scripts")?.remove();
// Until the page can choose for itself, so that a dark screen does not flash.
const prefersDark = matchMedia("(prefers-color-scheme: dark)").matches && !location.hash.includes("theme=light");
document.documentElement.toggleAttribute("data-dark", prefersDark || location.hash.includes("theme=dark"));
byId("reload").addEventListener("click", () => location.reload());
if (typeof WebAssembly !== "object") {
  stopWith("no-wasm");
} else if (!isRecentEnough()) {
  stopWith("too-old");
} else if (!isWasmAllowed()) {
  stopAsForbidden("WebAssembly");
} else if (document.querySelector("style")?.sheet === null) {
  stopAsForbidden("inline styles");
} else {
  addEventListener("error", (event) => stopIfOurs(event.error));
  addEventListener("unhandledrejection", (event) => stopIfOurs(event.reason));
  byId("loading").hidden = false;
  startPage().catch(stopAtStart);
}

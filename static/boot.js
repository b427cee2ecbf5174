// Loads and starts the page's WebAssembly, and starts workers at its request.
// If the page cannot run, it shows the reason.
"use strict";

const FONT_TIMEOUT_MS = 3000;
const WASM_TYPE = "application/wasm";

/** @param {string} id @returns {HTMLElement} */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * A part of the program: a file beside the hosted page, or base64 inside the offline one.
 * @param {string} id @returns {Promise<Response>}
 */
async function fetchPart(id) {
  const { dataset, textContent } = byId(id);
  if (dataset.src) {
    const response = await fetch(dataset.src);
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

/** Loads once, so that a restart needs no network and keeps the compiled code. A failure is not kept. */
function loadWorkerParts() {
  const firstMessage = ";onmessage = ({ data }) => wasm_bindgen.initSync({ module: data });";
  workerParts ??= Promise.all([fetchPart("worker-glue").then((glue) => glue.text()), fetchPart("worker-wasm").then(compile)])
    .then(([glue, module]) => ({
      // A classic blob worker is the only kind that a page opened from disk may start.
      url: URL.createObjectURL(new Blob([glue, firstMessage], { type: "text/javascript" })),
      module,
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
  if (!byId("wasm-forbidden").hidden) return;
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

/**
 * A policy that forbids wasm makes compiling fail just as an old browser does, and is reported before that or after.
 * A policy that names 'wasm-unsafe-eval' stops only a browser that is too old to know it.
 * @param {SecurityPolicyViolationEvent} violation
 */
function stopIfForbidden({ blockedURI, disposition, originalPolicy }) {
  if (blockedURI !== "wasm-eval" || disposition !== "enforce" || originalPolicy.includes("'wasm-unsafe-eval'")) return;
  for (const guess of ["too-old", "crashed"]) byId(guess).hidden = true;
  // The one file may be hosted under any name, and then offers itself.
  if (!byId("app").dataset.offlineCopy) byId("one-file").setAttribute("href", location.pathname);
  stopWith("wasm-forbidden");
}

/** The styles need these two, which every browser gained after the WebAssembly features that we use. */
function isRecentEnough() {
  return CSS.supports("color", "color-mix(in srgb, red, blue)") && CSS.supports("selector(:has(a))");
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
  try {
    const response = await fetchPart("page-wasm");
    const download = followDownload(response.clone());
    module = compile(response);
    // An error in compiling is ignored here, and reported by `await module` below.
    await Promise.all([download, module.catch(() => {}), parsed, fonts]);
  } catch (cause) {
    console.error(cause);
    return stopWith("load-failed");
  }
  if (typeof wasm_bindgen === "undefined") return stopWith("load-failed");
  if (!byId("page-wasm").dataset.src) untouched = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));
  const { address } = byId("app").dataset;
  if (address && !location.hash) location.replace(address);
  try {
    await wasm_bindgen({ module_or_path: await module });
    byId("loading").remove();
    // If `stopWith` ran during the start, its message stays.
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
  addEventListener("securitypolicyviolation", stopIfForbidden);
  byId("loading").hidden = false;
  startPage();
}

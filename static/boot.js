// Starts the page's wasm and, when that asks, a worker's. All else is Rust.
"use strict";

/** @param {string} id @returns {HTMLElement} */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * A part of the program: a file beside the hosted page, or base64 inside the offline one.
 * @param {string} id @returns {Promise<BufferSource>}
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
  return bytes;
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

/** Called from `ui::jobs`. @param {string} name @returns {Promise<Worker>} */
window.startOrbitsWorker = async (name) => {
  const { url, module } = await loadWorkerParts();
  const worker = new Worker(url, { name });
  worker.postMessage(module);
  return worker;
};

async function startPage() {
  // Fetched early to save a round trip; if it fails, the first job tries again and reports.
  loadWorkerParts().catch(() => {});
  const parsed = new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve));
  try {
    const [wasm] = await Promise.all([bytesOf("page-wasm"), parsed]);
    await wasm_bindgen({ module_or_path: wasm });
    byId("boot").remove();
  } catch (cause) {
    byId("loading").hidden = true;
    byId("load-failed").hidden = false;
    console.error(cause);
  }
}

if (typeof WebAssembly === "object") {
  byId("loading").hidden = false;
  startPage();
} else {
  byId("no-wasm").hidden = false;
}

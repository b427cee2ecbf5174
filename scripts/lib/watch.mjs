// Rebuilds the site after each edit, and reloads the pages that show it. Usage: node watch.mjs PORT
//
// Trunk's own watcher runs Cargo and wasm-bindgen after any edit, even to a style.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, watch, writeFileSync } from "node:fs";
import { host } from "./host.mjs";

/** An editor writes a file in several steps. */
const PAUSE_MS = 80;
const RELOADER = 'new EventSource("builds").onmessage = () => location.reload();';

/** The open pages' event streams. @type {Set<import("node:http").ServerResponse>} */
const pages = new Set();
const edited = { rust: true, statics: false };
let isBuilding = false;

/** @param {string} command @param {string[]} words @returns {Promise<boolean>} whether it succeeded */
async function run(command, ...words) {
  const [status] = await once(spawn(command, words, { stdio: "inherit" }), "exit");
  return status === 0;
}

/** @returns {Promise<boolean>} whether it succeeded */
function repackage() {
  for (const name of ["index.html", "static"]) cpSync(name, `target/site/${name}`, { recursive: true });
  return run("node", "scripts/lib/package.mjs", "target/site", "dist");
}

function reloadPages() {
  writeFileSync("dist/reloader.js", RELOADER);
  appendFileSync("dist/index.html", '<script src="reloader.js"></script>');
  for (const page of pages) page.write("data: built\n\n");
}

async function buildWhatWasEdited() {
  if (isBuilding) return;
  isBuilding = true;
  while (edited.rust || edited.statics) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    const needsRust = edited.rust;
    edited.rust = edited.statics = false;
    if (await (needsRust ? run("scripts/build", "quick") : repackage())) reloadPages();
  }
  isBuilding = false;
}

/** @param {keyof typeof edited} part */
function noteEdit(part) {
  edited[part] = true;
  buildWhatWasEdited();
}

/** @type {import("node:http").RequestListener} */
function streamBuilds(request, response) {
  response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
  pages.add(response);
  request.on("close", () => pages.delete(response));
}

watch("src", { recursive: true }, () => noteEdit("rust"));
watch("static", { recursive: true }, () => noteEdit("statics"));
// By their folder, since an editor may save a file by replacing it.
watch(".", (_, name) => {
  if (name === "Cargo.toml") noteEdit("rust");
  if (name === "index.html") noteEdit("statics");
});
await buildWhatWasEdited();
const { url } = await host("dist", { port: Number(process.argv[2]), routes: { "/builds": streamBuilds } });
console.log(`Modular Orbits is at ${url}, and reloads after each edit (Ctrl+C stops it)`);

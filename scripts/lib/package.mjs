// Turns Trunk's output into the hosted site and the one-file page. Usage: node package.mjs FROM TO
//
// Every hosted file but index.html is named after its contents, and index.html names them all, so
// no cache can pair a page with another build's worker.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { buildSync, transformSync } from "esbuild";

const [from, to] = process.argv.slice(2);
const OFFLINE_COPY = "modular-orbits.html";
const PARTS = ["page_bg.wasm", "worker_bg.wasm", "worker.js"];
const STYLESHEET = '<link rel="stylesheet" href="static/css/style.css">';
const GLUE = '<script defer src="page.js"></script>';
const FIRST = '<script src="static/first.js"></script>';
const OWN_ADDRESS = "script_src = new URL(document.currentScript.src, location.href).toString();";
const BOOT = '<script src="static/boot.js"></script>';

/** @param {string} name @returns {Buffer} */
function read(name) {
  const bytes = readFileSync(join(from, name));
  if (!name.endsWith(".js")) return bytes;
  // A browser that is too old must still parse the script that tells it so.
  const target = name.startsWith("static/") ? "es2017" : "esnext";
  // Inlined in a frame that has no address, the glue would throw as it works out its own. We hand it the wasm anyway.
  const script = bytes.toString().replace(OWN_ADDRESS, "");
  return Buffer.from(transformSync(script, { minify: true, target }).code);
}

/** @param {string | Uint8Array} contents @param {"hex" | "base64"} encoding @returns {string} */
function sha256(contents, encoding) {
  return createHash("sha256").update(contents).digest(encoding);
}

/** @param {string} name @returns {string} the name it was given */
function publish(name) {
  const contents = read(name);
  const hashed = `${basename(name, extname(name))}-${sha256(contents, "hex").slice(0, 12)}${extname(name)}`;
  writeFileSync(join(to, hashed), contents);
  return hashed;
}

/** @param {"file" | "dataurl"} fonts @returns {string} */
function bundleStyles(fonts) {
  const { outputFiles } = buildSync({
    entryPoints: [join(from, "static/css/style.css")],
    bundle: true,
    minify: true,
    target: ["chrome111", "firefox121", "safari16.4"],
    loader: { ".woff2": fonts },
    outdir: to,
    write: false,
  });
  let styles = "";
  for (const file of outputFiles) {
    if (file.path.endsWith(".css")) styles = file.text;
    else writeFileSync(file.path, file.contents);
  }
  return styles;
}

/** @param {string} source where files may come from @param {Buffer[]} inlineScripts @returns {[string, string]} */
function policy(source, inlineScripts) {
  const own = source === "'self'" ? source : "";
  const scripts = [own, "'wasm-unsafe-eval'", ...inlineScripts.map((script) => `'sha256-${sha256(script, "base64")}'`)];
  const directives = [
    "default-src 'none'",
    `script-src ${scripts.join(" ")}`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    `font-src ${source}`,
    `img-src ${source} blob:`,
    `connect-src ${own || "'none'"}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  const charset = '<meta charset="utf-8">';
  return [charset, `${charset}\n  <meta http-equiv="Content-Security-Policy" content="${directives.join("; ")}">`];
}

/** @param {string} name @param {[string, string][]} replacements */
function writePage(name, replacements) {
  let html = read("index.html").toString();
  for (const [before, after] of replacements) {
    if (!html.includes(before)) throw new Error(`index.html lacks ${before}`);
    html = html.replace(before, () => after);
  }
  writeFileSync(join(to, name), html);
}

rmSync(to, { recursive: true, force: true });
mkdirSync(to, { recursive: true });
const first = read("static/first.js");
const boot = read("static/boot.js");
const glue = read("page.js");
const fontLicence = read("static/fonts/OFL.txt");

writeFileSync(join(to, "font-licence.txt"), fontLicence);
writePage("index.html", [
  ...[...PARTS, "page.js", "static/icon.svg"].map(
    (name) => /** @type {[string, string]} */ ([`"${name}"`, `"${publish(name)}"`]),
  ),
  ['id="page-wasm"', `id="page-wasm" data-bytes="${read("page_bg.wasm").length}"`],
  // Within the page, so that neither the first paint nor the first request waits for another file.
  [STYLESHEET, `<style>${bundleStyles("file")}</style>`],
  ['<div id="app">', `<div id="app" data-offline-copy="${OFFLINE_COPY}">`],
  [FIRST, `<script data-src="${publish("page_bg.wasm")}">${first}</script>`],
  [BOOT, `<script>${boot}</script>`],
  policy("'self'", [first, boot]),
]);

writePage(OFFLINE_COPY, [
  ...PARTS.map((name) => /** @type {[string, string]} */ ([` data-src="${name}">`, `>${read(name).toString("base64")}`])),
  ["static/icon.svg", `data:image/svg+xml;base64,${read("static/icon.svg").toString("base64")}`],
  [STYLESHEET, `<style>${bundleStyles("dataurl")}</style>`],
  [FIRST, `<script>${first}</script>`],
  // It may be hosted under any name, and then offers itself.
  [`<a href="${OFFLINE_COPY}" download>`, '<a href="" download>'],
  [GLUE, `<script>${glue}</script>`],
  [BOOT, `<script>${boot}</script>\n  <script type="text/plain" id="font-licence">${fontLicence}</script>`],
  policy("data:", [first, glue, boot]),
]);
console.log(`Wrote ${to}/ and ${join(to, OFFLINE_COPY)}`);

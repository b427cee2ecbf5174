// Timing a first visit, with an empty cache, from a host that compresses its files.
import { randomBytes } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { host } from "../scripts/lib/host.mjs";
import { MEGABYTES } from "../tests/browser/support/instruments.js";
import { browser } from "./page.mjs";

/** @typedef {import("../tests/browser/support/instruments.js").Page} Page */

const PLAIN_BYTES = 500_000;
const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };
const CPU_SLOWDOWN = 4;

/** Serves `folder` gzipped, beside a page that only downloads one file. @param {string} folder */
export function gzippedHost(folder) {
  const copy = `target/gzipped/${basename(folder)}`;
  rmSync(copy, { recursive: true, force: true });
  mkdirSync(copy, { recursive: true });
  for (const name of readdirSync(folder)) {
    const bytes = readFileSync(`${folder}/${name}`);
    writeFileSync(`${copy}/${name}`, bytes);
    writeFileSync(`${copy}/${name}.gz`, gzipSync(bytes));
  }
  writeFileSync(`${copy}/plain.bin`, randomBytes(PLAIN_BYTES));
  const script = 'fetch("plain.bin").then((file) => file.blob()).then(() => (document.body.id = "done"))';
  writeFileSync(`${copy}/plain.html`, `<!doctype html><link rel="icon" href="data:,"><body><script>${script}</script>`);
  return host(copy);
}

/** @param {boolean} isSlow @returns {Promise<Page>} */
async function newVisitor(isSlow) {
  const page = await browser.newPage({ viewport: isSlow ? { width: 390, height: 664 } : { width: 1280, height: 720 } });
  if (isSlow) {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Network.enable");
    await devTools.send("Network.emulateNetworkConditions", SLOW_LINK);
    await devTools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  }
  return page;
}

/** Runs in the page, and notes the time of the frame after `selector` first matches. @param {string} selector */
function watchFor(selector) {
  window.shownAt = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!document.querySelector(selector)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    });
    observer.observe(document, { subtree: true, childList: true, attributeFilter: ["id"] });
  });
}

/**
 * From the start of navigation until `selector` is on screen. The answer is the page's count, if it has one.
 * @param {string} url @param {string} selector @param {boolean} isSlow @param {number} runs
 */
export async function timeOpening(url, selector, isSlow, runs) {
  const times = [];
  let answer;
  let megabytes = 0;
  while (times.length < runs) {
    const page = await newVisitor(isSlow);
    await page.addInitScript(watchFor, selector);
    await page.goto(url, { waitUntil: "commit" });
    times.push(await page.evaluate(() => window.shownAt));
    if (url.includes("#")) {
      answer = Number(await page.getByTestId("orbit-count").getAttribute("data-value"));
      // The page's alone: its workers may still be starting.
      megabytes = Number(await page.evaluate(MEGABYTES));
    }
    await page.close();
  }
  return { answer, times, megabytes };
}

/** A page that does nothing but download 500 KB over the slow link. @param {string} site @param {number} runs */
export const timePlainDownload = (site, runs) => timeOpening(`${site}plain.html`, "#done", true, runs);

// The release build under a sub-path. A test fails if its page throws, logs an error or asks another origin.
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { host } from "../../../scripts/lib/host.mjs";
import { watchWorkers } from "./instruments.js";

export { expect };
export const DIST = fileURLToPath(new URL("../../../dist/", import.meta.url));
export const OFFLINE_URL = pathToFileURL(`${DIST}modular-orbits.html`).href;

/** A text node that Yew holds would go stale under translation: see `ui/widgets/text`. */
function forbidTextNodes() {
  const create = document.createTextNode.bind(document);
  document.createTextNode = (text) => {
    if (new Error().stack.includes("wasm-function")) console.error(`Yew holds the text “${text}”`);
    return create(text);
  };
}

export const test = base.extend({
  expectsErrors: [false, { option: true }],
  expectsCrash: [false, { option: true }],

  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern
    async ({}, use) => {
      const { url, close } = await host(DIST, { path: "/courses/algebra/" });
      await use(url);
      close();
    },
    { scope: "worker" },
  ],

  baseURL: ({ site }, use) => use(site),

  page: async ({ page, expectsErrors, expectsCrash }, use) => {
    const faults = [];
    page.on("pageerror", (error) => expectsCrash || faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && !expectsErrors && faults.push(message.text()));
    page.on("request", (request) => /^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url()) && faults.push(request.url()));
    await page.addInitScript(watchWorkers);
    await page.addInitScript(forbidTextNodes);
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** The rows of a file in tests/data, as objects of strings. */
export const expected = (name) => parseCsv(readFileSync(new URL(`../../data/${name}.csv`, import.meta.url), "utf8"));

export function parseCsv(text) {
  const [header, ...rows] = text.trim().split(/\r?\n/).map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((key, index) => [key, row[index]])));
}

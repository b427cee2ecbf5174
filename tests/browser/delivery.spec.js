// How the page gets to a reader: the hosted site, a course page's frame, and the one file.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { host } from "../../scripts/lib/host.mjs";
import { button, download, enterN, inMenu, link, settled, shows, visit } from "./support/actions.js";
import { DIST, expect, OFFLINE_URL, test } from "./support/site.js";

const hostedFiles = () => readdirSync(DIST).filter((name) => name !== "modular-orbits.html");

test("the site has not grown past 1 MB gzipped by accident", () => {
  test.skip(Boolean(process.env.QUICK_BUILD), "only a release build is small");
  const sizes = hostedFiles().map((name) => gzipSync(readFileSync(DIST + name)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(1_000_000);
});

test("code is named after its contents, so a cache cannot mix two builds", () => {
  const code = hostedFiles().filter((name) => /\.(js|wasm)$/.test(name));
  expect(code).toHaveLength(4);
  for (const name of code) expect(name).toContain(createHash("sha256").update(readFileSync(DIST + name)).digest("hex").slice(0, 12));
});

test("the hosted page offers the one file, and stores nothing that outlasts the tab", async ({ page, context }) => {
  await visit(page);
  const { bytes } = await download(page, link(await inMenu(page, "More"), "Download for offline use"));
  expect(bytes.equals(readFileSync(`${DIST}modular-orbits.html`))).toBe(true);
  expect(await context.storageState({ indexedDB: true })).toMatchObject({ cookies: [], origins: [] });
});

test("the one file works from disk, with its fonts and no request", async ({ page, context }) => {
  const requests = [];
  context.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url().split("#")[0]));
  await context.setOffline(true);
  await page.goto(OFFLINE_URL);
  await shows(page, { "orbit-count": 8, "sum-total": 9 });
  await enterN(page, "10^12+1");
  await shows(page, { "orbit-count": 1877760 });
  await settled(page);
  await link(page, "Picture").click();
  await settled(page);
  expect((await download(page, button(page, "Save this picture as PNG"))).bytes.toString("latin1", 1, 4)).toBe("PNG");
  await page.goBack();
  await expect(page.getByTestId("y-orbit")).toHaveCount(12);
  expect(await page.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual(["loaded", "loaded", "loaded"]);
  await expect(link(await inMenu(page, "More"), "Download for offline use")).toHaveCount(0);
  expect(requests).toEqual([OFFLINE_URL]);
});

test("a saved copy opens where it was saved, and so does a copy of that", async ({ page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  await visit(page, "n=71&i=7");
  for (const [copy, term] of [["first", "7,16,6,4"], ["second", "8,8,3,2"]]) {
    const { bytes } = await download(page, button(await inMenu(page, "More"), "Save a copy that opens here"));
    writeFileSync(`${outputDir}/${copy}.html`, bytes);
    await page.goto(pathToFileURL(`${outputDir}/${copy}.html`).href);
    await shows(page, { "orbit-count": 28, term });
    await page.getByTestId("next-term").click();
  }
});

test.describe("beside a course page on another origin", () => {
  let course;

  test.beforeEach(async ({ site }, { outputDir }) => {
    mkdirSync(outputDir, { recursive: true });
    const frames = ["", 'sandbox="allow-scripts allow-same-origin allow-forms"'].map((more) => `<iframe src="${site}#n=71" width="1100" height="700" ${more}></iframe>`);
    writeFileSync(`${outputDir}/index.html`, `<!doctype html><link rel="icon" href="data:,">${frames.join("")}`);
    course = await host(outputDir);
  });
  test.afterEach(() => course.close());
  test.use({ expectsErrors: true });

  test("it works in a frame", async ({ page }) => {
    await page.goto(course.url);
    for (const index of [0, 1]) {
      const frame = page.locator("iframe").nth(index).contentFrame();
      await shows(frame, { "orbit-count": 28 });
      await enterN(frame, 11);
      await shows(frame, { "orbit-count": 8, "running-total": 4, "sum-total": 9 });
      await frame.getByTestId("next-term").click();
      await shows(frame, { "running-total": 6 });
    }
  });

  test("in a frame it leaves the host's history and scrolling alone", async ({ page }) => {
    await page.goto(course.url);
    const frame = page.locator("iframe").first().contentFrame();
    const entries = await page.evaluate(() => history.length);
    await enterN(frame, 11);
    await shows(frame, { "orbit-count": 8 });
    await link(frame, "Picture").click();
    await frame.getByTestId("point").first().waitFor();
    expect(await page.evaluate(() => history.length)).toBe(entries);
    await expect(frame.locator(".frame")).toHaveCSS("touch-action", "pan-y");
    await frame.locator(".frame").hover();
    await page.mouse.wheel(0, 300);
    await page.waitForTimeout(600);
    await page.mouse.wheel(0, 300);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
  });

  test("its policy blocks that origin", async ({ page }) => {
    for (const url of ["", OFFLINE_URL]) {
      await page.goto(url);
      expect(await page.evaluate((url) => fetch(url, { mode: "no-cors" }).then(() => "fetched", () => "blocked"), course.url)).toBe("blocked");
      expect(await page.locator("meta[http-equiv]").getAttribute("content")).toMatch(/^default-src 'none';(?!.*(\*|http))/);
    }
  });
});

// One pass through every view, for the browsers that Playwright cannot drive.
import { expect, OFFLINE_URL } from "./site.js";
import { VIEWS } from "./views.js";

export const COPIES = ["site", "one file"];

const handle = (testId) => `[data-testid="${testId}"]`;

/** Runs in the page. WebDriver has no event for errors, so the page keeps them. */
function keepErrors() {
  window.errors = [];
  addEventListener("error", (event) => window.errors.push(event.message));
  addEventListener("unhandledrejection", (event) => window.errors.push(String(event.reason)));
}

/** `page` needs only Puppeteer's `goto`, `evaluate`, `click` and `type`. */
export async function smoke(page, copy, site) {
  const read = (selector) => page.evaluate((selector) => [...document.querySelectorAll(selector)].map((one) => one.dataset.value ?? one.textContent), selector);
  const shows = (testId, value) => expect.poll(() => read(handle(testId)), testId).toContain(value);
  const follow = (fragment) => page.evaluate((fragment) => void (location.hash = fragment), fragment);

  await page.goto(copy === "site" ? site : OFFLINE_URL);
  await page.evaluate(keepErrors);
  // Wait for every answer, since a late one could move the button.
  for (const [testId, value] of [["orbit-count", "8"], ["running-total", "4"], ["sum-total", "9"]]) await shows(testId, value);
  await page.click(handle("next-term"));
  await shows("running-total", "6");

  await page.click('a[href^="#view=picture"]');
  await shows("point", "1,2,6");

  await follow("view=walk&n=19&alpha=-25,14&beta=-25,14");
  await shows("verdict", "same");

  await follow("view=table&from=9970&to=9975");
  await expect.poll(() => read(handle("export-csv"))).toHaveLength(1);
  await expect.poll(async () => (await read("tbody")).join()).toMatch(/9\D?973/);

  for (const { key, part } of VIEWS) {
    await follow(`view=${key}&n=26`);
    await expect.poll(() => read(part), key).not.toEqual([]);
  }

  await follow("view=lesson&n=11&slide=rings");
  await shows("slide", "tree");

  await follow("n=11&i=3");
  await shows("running-total", "8");
  await page.evaluate((selector) => document.querySelector(selector).select(), handle("n-input"));
  await page.type(handle("n-input"), "10^12+1\n");
  await shows("orbit-count", "1877760");
  expect(await page.evaluate(() => window.errors)).toEqual([]);
}

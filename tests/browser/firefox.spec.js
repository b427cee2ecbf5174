// Playwright needs its own build of Firefox, so the ordinary one is driven by Puppeteer.
import puppeteer from "puppeteer-core";
import { expect, OFFLINE_URL, test } from "./support/site.js";

for (const copy of ["site", "one file"]) {
  test(`the ${copy} works in Firefox`, async ({ site }) => {
    const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, timeout: 120_000 });
    try {
      const [page, errors] = [await browser.newPage(), []];
      page.on("pageerror", (error) => errors.push(error.message));
      const shows = (testId, value) => expect.poll(() => page.$$eval(`[data-testid="${testId}"]`, (all) => all.map((one) => one.dataset.value))).toContain(value);
      await page.goto(copy === "site" ? site : OFFLINE_URL);
      // All that could still move the button has come.
      for (const [testId, value] of [["orbit-count", "8"], ["running-total", "4"], ["sum-total", "9"]]) await shows(testId, value);
      await page.click('[data-testid="next-term"]');
      await shows("running-total", "6");
      await page.click('a[href^="#view=picture"]');
      await shows("point", "1,2,6");
      await page.$eval('[data-testid="n-input"]', (input) => input.select());
      await page.type('[data-testid="n-input"]', "10^12+1\n");
      await shows("orbit-count", "1877760");
      expect(errors).toEqual([]);
    } finally {
      await browser.close();
    }
  });
}

// Count's theorem, its written sum, and what a hall needs of them.
import { enterN, playToTheEnd, pressAtOnce, settled, shows, visit } from "./support/actions.js";
import { sightOf, standingText } from "./support/sight.js";
import { expect, test } from "./support/site.js";

const HALL = { width: 1024, height: 768 };

test("the theorem is written out, and its second line fills in and stays", async ({ page }) => {
  const written = page.getByTestId("written-sum");
  await visit(page, "n=11&i=3");
  await expect(page.getByTestId("theorem")).toHaveText("orbits=d(n)+⅔∑i=1⌊n/2⌋[d(i2+n)−2d≤i(i2+n)]");
  await expect(written).toHaveText("= 2 + ⅔ (4 + 2 + 2 + □ + □)");
  await shows(page, { "written-sum": "4,2,2" });
  for (let step = 0; step < 4; step++) await page.keyboard.press("PageDown");
  await expect(written).toHaveText("= 2 + ⅔ (4 + 2 + 2 + 0 + 1) = 2 + ⅔ · 9 = 8");
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("an n outside the theorem gets the formula that is true, and is told so", async ({ page }) => {
  for (const [n, line, reason] of [
    [4, "= 3 + 1 + ⅔ (0 + 0) = 3 + 1 + ⅔ · 0 = 4", "to a square"],
    [3, "= 2 + ⅔ (1 + 2added) = 2 + ⅔ · (1 + 2) = 4", "extended to n=3k2"],
    [8, "= 4 + ⅔ (1 + 2 + 0 + 0) = 4 + ⅔ · 3 = 6", "extended to this n"],
  ]) {
    await visit(page, `n=${n}&i=${n >> 1}`);
    await page.getByTestId("next-term").click();
    await expect(page.getByTestId("written-sum")).toHaveText(line);
    await expect(page.locator(".theorem")).toContainText(reason);
  }
});

test("a run of zeros is one summand and one column, and few signatures are blocks", async ({ page }) => {
  await visit(page, "n=163&i=40");
  await expect(page.getByTestId("written-sum")).toHaveText("= 2 + ⅔ (4 + 0 + 2 + 0 + ⋯ + 0 + 2 + □ + ⋯ + □)");
  await shows(page, { "written-sum": "4,0,2,0,2" });
  await expect(page.locator(".stack")).toHaveCount(7);
  await expect(page.locator(".stack .block")).toHaveCount(8);
});

test("a finished sum loses its zeros first, and then its later terms, as far as the window needs", async ({ page }) => {
  const subtotal = page.locator(".subtotal");
  await page.setViewportSize(HALL);
  await visit(page, "n=35&end=1");
  await shows(page, { "written-sum": "7,2,2,2,2,2,1" });
  // So narrow that the line is too long in any font.
  await page.setViewportSize({ width: 260, height: 640 });
  await expect(subtotal).toContainText(/terms \d+–17/);
  await expect(page.getByTestId("written-sum")).toHaveAttribute("data-value", /^7,/);
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(subtotal).toHaveCount(0);
});

test("at every moment of a long Play, the summands add up to the running total", async ({ page }) => {
  await page.clock.install();
  await visit(page, "n=1000003");
  await page.evaluate(() => {
    window.moments = new Set();
    const valueOf = (testId) => document.querySelector(`[data-testid=${testId}]`).dataset.value;
    const note = () => window.moments.add(`${valueOf("running-total")},${valueOf("written-sum")}`);
    new MutationObserver(note).observe(document.querySelector(".board"), { subtree: true, attributes: true });
  });
  await playToTheEnd(page);
  await shows(page, { ending: 840, "running-total": 1257 });
  const moments = (await page.evaluate(() => [...window.moments])).map((moment) => moment.split(",").map(Number));
  expect(moments.length).toBeGreaterThan(25);
  expect(moments.filter(([total, ...summands]) => total !== summands.reduce((sum, one) => sum + one))).toEqual([]);
});

test("in a hall, signatures are at least 20 px and sentences 18 px", async ({ page }) => {
  await page.setViewportSize(HALL);
  await visit(page, "n=11&i=3");
  const leastSize = (selector) => page.locator(selector).evaluateAll((all) => Math.min(...all.map((one) => parseFloat(getComputedStyle(one).fontSize))));
  expect(await leastSize("[data-testid=signature], [data-testid=pair]")).toBeGreaterThanOrEqual(20);
  expect(await leastSize(".page main p:visible")).toBeGreaterThanOrEqual(18);
  await expect(page.getByTestId("sum-total")).toBeInViewport({ ratio: 1 });
});

test("a clicker steps the sum straight after an n is typed", async ({ page }) => {
  await visit(page);
  for (const [n, next, back] of [[26, "PageDown", "PageUp"], [71, "ArrowRight", "ArrowLeft"]]) {
    await enterN(page, n);
    await expect(page).toHaveURL(new RegExp(`#n=${n}&i=1$`));
    for (const key of [next, next, back]) await page.keyboard.press(key);
    await expect(page.getByTestId("term")).toHaveAttribute("data-value", /^2,/);
  }
});

test("keys that come between two renders all count", async ({ page }) => {
  await visit(page, "n=11");
  await pressAtOnce(page.locator("body"), ["PageDown", "PageDown", "PageUp"]);
  await shows(page, { term: "2,4,1,2" });
});

test("in a short window a long sum is folded, and leaves room for its products", async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 320 });
  await visit(page, "n=971522970&i=9432257");
  await page.keyboard.press("PageDown");
  await expect.poll(async () => (await sightOf(page, "[data-testid=pair]")).seen).toEqual(["9432262,9432357", "9432357,9432262"]);
  expect((await page.getByTestId("written-sum").boundingBox()).height).toBeLessThan(50);
});

test("the arrows still edit an n, and scroll the page", async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 400 });
  await visit(page);
  await page.keyboard.press("ArrowDown");
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await enterN(page, 26);
  await settled(page);
  for (const key of ["ArrowLeft", "ArrowLeft", "ArrowRight", "0", "Enter"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(/#n=206&i=1$/);
});

test("in a hall, Count has about 100 words in four sizes of type", async ({ page }) => {
  await page.setViewportSize(HALL);
  await visit(page, "n=11&i=3");
  const { words, sizes } = await standingText(page);
  expect(words).toBeLessThanOrEqual(110);
  expect(sizes).toEqual([15, 18, 22, 28]);
});

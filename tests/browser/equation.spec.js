// Count's theorem, its written sum, and what a hall needs of them.
import { enterN, playToTheEnd, pressAtOnce, settled, shows, visit } from "./support/actions.js";
import { sightOf, standingText } from "./support/sight.js";
import { expect, test } from "./support/site.js";

const HALL = { width: 1024, height: 768 };

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function copiedSum(page) {
  await page.getByTestId("written-sum").selectText();
  await page.keyboard.press("ControlOrMeta+c");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("the theorem is written out, and its second line fills in and stays", async ({ page }) => {
  await page.setViewportSize(HALL);
  await visit(page, "n=11&i=3");
  await expect(page.getByTestId("theorem")).toHaveText("orbits=d(n)+23∑i=1⌊n/2⌋[d(i2+n)−2d≤i(i2+n)]");
  await expect.poll(() => copiedSum(page)).toBe("= 2 + 2/3 (4 + 2 + 2 + □ + □)");
  await shows(page, { "written-sum": "4,2,2" });
  for (let step = 0; step < 4; step++) await page.keyboard.press("PageDown");
  await expect.poll(() => copiedSum(page)).toBe("= 2 + 2/3 (4 + 2 + 2 + 0 + 1) = 2 + 2/3 · 9 = 8");
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("an n outside the theorem gets the formula that is true, and is told so", async ({ page }) => {
  await page.setViewportSize(HALL);
  for (const [n, line, reason] of [
    [4, "= 3 + 1 + 2/3 (0 + 0) = 3 + 1 + 2/3 · 0 = 4", "to a square"],
    [3, "= 2 + 2/3 (1 + 2) = 2 + 2/3 · (1 + 2) = 4", "extended to n=3k2"],
    [8, "= 4 + 2/3 (1 + 2 + 0 + 0) = 4 + 2/3 · 3 = 6", "extended to this n"],
  ]) {
    await visit(page, `n=${n}&i=${n >> 1}`);
    await page.getByTestId("next-term").click();
    await expect.poll(() => copiedSum(page)).toBe(line);
    await expect(page.locator(".theorem")).toContainText(reason);
  }
});

test("a run of zeros is one summand and one column, and few signatures are blocks", async ({ page }) => {
  await page.setViewportSize(HALL);
  await visit(page, "n=163&i=40");
  await expect.poll(() => copiedSum(page)).toBe("= 2 + 2/3 (4 + 0 + 2 + 0 + ⋯ + 0 + 2 + □ + ⋯ + □)");
  await shows(page, { "written-sum": "4,0,2,0,2" });
  await expect(page.locator(".stack")).toHaveCount(7);
  await expect(page.locator(".stack .block")).toHaveCount(8);
});

test("a finished sum loses its zeros first, and then its later terms, as far as the window needs", async ({ page }) => {
  const subtotal = page.locator(".summand[data-label]");
  await page.setViewportSize(HALL);
  await visit(page, "n=35&end=1");
  await shows(page, { "written-sum": "7,2,2,2,2,2,1" });
  // So narrow that the line is too long in any font.
  await page.setViewportSize({ width: 260, height: 640 });
  await expect(subtotal).toHaveAttribute("data-label", /terms \d+–17/);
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

test("on a phone, all of n = 11 is on the first screen at every term", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await visit(page);
  await shows(page, { bases: "3,3,2" });
  for (let i = 1; i <= 5; i++) {
    const { hidden } = await sightOf(page, "[data-testid]:not([data-testid=explained], [data-testid=bases]), .tally p:not(.lead), .products li, .products p.under-bracket");
    expect(hidden, `term ${i}`).toEqual([]);
    await page.keyboard.press("PageDown");
    await settled(page);
  }
  await expect(page.getByTestId("bases")).toContainText("8 bases =");
});

test("on a small phone a step scrolls the term into sight, and leaves n where it is", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 540 });
  await visit(page, "n=2026");
  await page.getByTestId("next-term").click();
  await expect(page.getByTestId("term")).toBeInViewport({ ratio: 1 });
  await expect(page.getByTestId("n-input")).toBeInViewport({ ratio: 1 });
});

test("on a projector the signatures are 26 px, the theorem and its sum share a line, and Play is within 20 Tab stops", async ({ page }) => {
  await visit(page);
  expect(await page.getByTestId("signature").first().evaluate((one) => parseFloat(getComputedStyle(one).fontSize))).toBeGreaterThanOrEqual(26);
  const [letters, sum] = await Promise.all(["theorem", "written-sum"].map((name) => page.getByTestId(name).boundingBox()));
  expect(sum.y + sum.height).toBeLessThanOrEqual(letters.y + letters.height);
  const stops = [];
  while (stops.length < 20) {
    await page.keyboard.press("Tab");
    stops.push(await page.evaluate(() => document.activeElement.dataset.testid));
  }
  expect(stops).toContain("play");
});

test("on a projector no term is partly hidden, asked or answered", async ({ page }) => {
  for (const window of [HALL, { width: 1280, height: 720 }, { width: 1366, height: 625 }]) {
    await page.setViewportSize(window);
    for (const fragment of ["n=71", "n=119", "n=479", "n=839", "n=839&guess=1", "n=5039", "n=963761198399", "n=999999999989&i=499999999994"]) {
      await visit(page, fragment);
      expect.soft((await sightOf(page, ".sum :is(li, p:not(.scroll-sign))")).hidden, `${window.width} ${fragment}`).toEqual([]);
    }
  }
});

test("with the answer hidden, sentences are whole, the slider tells nothing, and the answer can be shown for any n", async ({ page }) => {
  await visit(page, "n=1&guess=1");
  await expect(page.locator(".sum h2")).toHaveText("The sum has no terms, so it is 0");
  await visit(page, "n=58&guess=1");
  await expect(page.getByRole("slider")).toHaveAttribute("max", "29");
  await visit(page, "n=1e16&guess=1");
  await expect(page.getByTestId("orbit-count")).toHaveCount(0);
  await page.getByRole("button", { name: "Show the answer" }).click();
  await expect(page.getByTestId("orbit-count")).toBeVisible();
});

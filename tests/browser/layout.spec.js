// Count stays calm, a swipe scrolls, and no view jumps. `sweep.spec.js` checks that things fit.
import { enterN, openAfresh, settled, shows, visit } from "./support/actions.js";
import { sightOf, standingText } from "./support/sight.js";
import { expect, test } from "./support/site.js";

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

test("the first screen has at most 18 controls", async ({ page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  for (const n of [11, 12, 479, 1000003, 10000019, 963761198400]) {
    await visit(page, `n=${n}`);
    const { seen } = await sightOf(page, ":is(a, button, input, select):not(.chip, [type=range])");
    expect(seen.length, `n = ${n}`).toBeGreaterThan(10);
    expect(seen.length, `n = ${n}`).toBeLessThanOrEqual(18);
  }
});

test("every view opens on about 100 words at most, and none is under 14 px on a projector", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  for (const view of ["view=picture", "view=walk", "view=classes", "view=table", "practice=1"]) {
    await visit(page, `${view}&n=23`);
    const { words, sizes } = await standingText(page);
    expect.soft(words, view).toBeLessThanOrEqual(100);
    expect.soft(sizes[0], view).toBeGreaterThanOrEqual(14);
  }
});

test("no control moves as the sum steps to its ending", async ({ page }) => {
  await visit(page, "n=26");
  const places = () => page.locator(".transport button, header > *, .circle").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  const before = await places();
  for (let step = 1; step <= 13; step++) {
    await page.getByTestId("next-term").click();
    await settled(page);
    expect(await places()).toEqual(before);
  }
  await shows(page, { ending: 12 });
});

test("a page in the address is shown until the sum moves", async ({ page }) => {
  await visit(page, "n=1000003&page=3");
  await expect(page.locator(".y-orbits .badge")).toHaveText(Array.from({ length: 12 }, (_, index) => String(25 + index)));
  await page.getByTestId("next-term").click();
  await expect(page).toHaveURL(/#n=1000003&i=2$/);
  await enterN(page, 11);
  await expect(page.getByTestId("y-orbit")).toHaveCount(3);
});

test("in forced colours, the states of a signature differ, and so does the current tab", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await visit(page, "n=11&i=3");
  const looks = (selector) => page.locator(selector).evaluateAll((all) => new Set(all.map((one) => getComputedStyle(one)).map((style) => [style.backgroundColor, style.borderBottomStyle].join())).size);
  expect([await looks("[data-testid=signature]"), await looks(".tabs a")]).toEqual([3, 2]);
});

test.describe("on a slow phone", () => {
  test.use(PHONE);

  test("a swipe up the strip scrolls, and a swipe along it or a tap goes to a term", async ({ page, context }) => {
    await visit(page, "n=11");
    const touch = await context.newCDPSession(page);
    const swipe = async (points) => {
      const { x, y, width, height } = await page.getByRole("slider").boundingBox();
      for (const [index, [across, down]] of points.entries()) {
        await touch.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints: [{ x: x + across * width, y: y + height / 2 + down }] });
      }
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      await settled(page);
    };
    const scrolled = () => page.evaluate(() => scrollY);
    const before = await scrolled();
    await swipe([[0.7, 0], [0.7, -4], [0.71, -30], [0.71, -60]]);
    expect(await scrolled()).toBeGreaterThan(before);
    await shows(page, { term: "1,6,1,4" });
    await swipe([[0.1, 0], [0.3, 2], [0.5, 2]]);
    await shows(page, { term: "3,6,2,2" });
    await swipe([[0.9, 0]]);
    await shows(page, { term: "5,9,4,1" });
  });

  test("a 25-digit n can be read in its field", async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 540 });
    await visit(page);
    const hiddenWidth = () => page.getByTestId("n-input").evaluate((input) => input.scrollWidth - input.clientWidth);
    await page.getByTestId("n-input").fill(`1${"0".repeat(24)}`);
    expect(await hiddenWidth()).toBe(0);
    await page.keyboard.press("Enter");
    await shows(page, { "orbit-count": 1999755859376 });
    expect(await hiddenWidth()).toBe(0);
  });

  test("the header keeps to one row sideways and two upright, and sideways the y-orbits open in sight", async ({ page }) => {
    const rowsOfHeader = () => page.locator("header :is(input, .menu > button, a)").evaluateAll((all) => new Set(all.map((one) => Math.round(one.getBoundingClientRect().top / 30))).size);
    for (const [width, height, n, rows] of [[320, 568, 11, 2], [360, 640, 1000003, 2], [667, 331, 999999999989, 2], [640, 320, 11, 1], [844, 390, 11, 1]]) {
      await page.setViewportSize({ width, height });
      await visit(page, `n=${n}`);
      expect.soft(await rowsOfHeader(), `${width}x${height}`).toBe(rows);
      if (rows === 1) expect.soft((await sightOf(page, "[data-testid=signature]")).seen).toHaveLength(9);
    }
  });

  test("no view shifts as it loads", async ({ page }) => {
    await page.addInitScript(() => {
      window.shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach((entry) => (window.shift += entry.value))).observe({ type: "layout-shift" });
    });
    // The workers' answers come long after the first drawing.
    await page.route("**/worker_bg*", (route) => setTimeout(() => route.continue(), 1200));
    for (const fragment of ["n=11", "n=12", "n=2026", "n=999999999989", "view=picture", "view=walk", "view=classes", "view=picture&n=47&pick=1,16", "view=table", "view=paper", "view=lesson", "view=lesson&slide=term-3", "practice=1"]) {
      await openAfresh(page, fragment);
      await settled(page);
      expect.soft(await page.evaluate(() => window.shift), fragment).toBeLessThan(0.1);
    }
  });
});

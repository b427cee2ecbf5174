// Count keeps both ends of its link in sight, and no view jumps.
import { enterN, openAfresh, settled, valuesOf, visit } from "./support/actions.js";
import { outOfSight, THE_LINK } from "./support/sight.js";
import { expect, test } from "./support/site.js";

const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

/** For each screen, the n with the most y-orbits, pairs and digits that it must hold whole. */
const SCREENS = {
  laptop: [{ viewport: { width: 1280, height: 720 } }, [3, 11, 59, 71, 144, 1467, 3502]],
  projector: [{ viewport: { width: 1024, height: 768 } }, [11, 26, 32, 760]],
  phone: [PHONE, [3, 11, 12, 27, 60, 253]],
};

for (const [screen, [options, all]] of Object.entries(SCREENS)) {
  test.describe(`on a ${screen}`, () => {
    test.use(options);

    test("the lit signatures, their pairs, the total and Play are in sight, and no control moves", async ({ page }) => {
      for (const n of all) {
        await visit(page, `n=${n}`);
        const controls = () => page.locator(".transport > *, header > *, .ledger a").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
        const [before, signatures] = [await controls(), await valuesOf(page, "signature")];
        for (const i of new Set(signatures.map((value) => value.split(",")[0]))) {
          await page.evaluate((fragment) => (location.hash = fragment), `n=${n}&i=${i}`);
          const lit = signatures.filter((value) => value.startsWith(`${i},`)).map((value) => value.slice(i.length + 1));
          await expect.poll(async () => (await valuesOf(page, "pair")).sort()).toEqual(lit.sort());
          // A product that wraps takes room from the pairs, which are fitted again a frame later.
          await expect.poll(() => outOfSight(page, THE_LINK), `n = ${n}, i = ${i}`).toEqual([]);
          expect(await controls()).toEqual(before);
        }
      }
    });

    test("where not all fit, the y-orbits that a term lights come into view", async ({ page }) => {
      for (const fragment of ["n=71&i=35", "n=479&i=239", "n=1000003&i=500001", "n=999999999989&i=499999999994"]) {
        await visit(page, fragment);
        await expect(page.locator("[data-testid=signature][data-state=lit]")).toHaveCount(1);
        expect(await outOfSight(page, THE_LINK), fragment).toEqual([]);
      }
    });

    test("the first screen has at most 18 controls", async ({ page }) => {
      for (const n of [11, 12, 71, 1000003, 10000019, 963761198400]) {
        await visit(page, `n=${n}`);
        const controls = ":is(a, button, input, select):not(.chip, [type=range])";
        expect((await page.locator(controls).count()) - (await outOfSight(page, controls)).length, `n = ${n}`).toBeLessThanOrEqual(18);
      }
    });
  });
}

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

  test("no view shifts as it loads", async ({ page }) => {
    await page.addInitScript(() => {
      window.shift = 0;
      new PerformanceObserver((list) => list.getEntries().forEach((entry) => (window.shift += entry.value))).observe({ type: "layout-shift" });
    });
    // The workers' answers come long after the first drawing.
    await page.route("**/worker_bg*", (route) => setTimeout(() => route.continue(), 1200));
    for (const fragment of ["n=11", "n=12", "n=999999999989", "view=picture", "view=walk", "view=classes", "view=table", "view=paper", "view=lesson", "view=present&i=3", "practice=1"]) {
      await openAfresh(page, fragment);
      await settled(page);
      expect.soft(await page.evaluate(() => window.shift), fragment).toBeLessThan(0.1);
    }
  });
});

import axe from "axe-core";
import { button, enterN, fromMenu, inMenu, openAfresh, playToTheEnd, settled, visit } from "./support/actions.js";
import { PRACTICE_WORK } from "./support/answers.js";
import { expect, test } from "./support/site.js";

const SCREENS = [
  "n=11&i=5&pick=5,6", "n=11&i=3&guess=1", "n=1", "n=12&i=2&practice=1", "n=999999999989&i=1000", "n=999999999999995", "n=-5", "view=lesson&chapter=triangles",
  "view=picture&n=11&pick=1,3", "view=picture&n=1000003&disk=1",
  "view=walk&n=19&alpha=-25,14&beta=-1,2", "view=walk&n=11&alpha=1e18,1&beta=1,3",
  "view=classes&n=26&left=1,9&right=2,5", "view=classes&n=1e24-5", "n=1e24-5",
  "view=table", "view=table&from=9990000&to=10000000", "view=paper&n=15", "view=paper&n=999999999989",
  "view=lesson&slide=term-5", "view=lesson&n=999999999989&slide=term-1000", "view=table&practice=1", ...PRACTICE_WORK,
  ...["triangle", "turn-2", "rings", "mirrored-pairs", "count"].map((slide) => `view=lesson&slide=${slide}`),
];

/** What axe finds in light colours and then in dark ones. */
async function violations(page, within = "html") {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const found = [];
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveCSS("color-scheme", colorScheme);
    const options = { rules: { "target-size": { enabled: true } }, resultTypes: ["violations"] };
    const violations = await page.evaluate(async ([within, options]) => (await window.axe.run(within, options)).violations, [within, options]);
    found.push(...violations.map(({ id, nodes }) => `${colorScheme}, ${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`));
  }
  return found;
}

for (const fragment of SCREENS) {
  test(`axe finds nothing in ${fragment}`, async ({ page }) => {
    await visit(page, fragment);
    expect(await violations(page)).toEqual([]);
  });
}

test("axe finds nothing in the menus, or at the ending of the sum", async ({ page }) => {
  await visit(page, "n=1000003&i=500001");
  await page.getByTestId("next-term").click();
  expect(await violations(page)).toEqual([]);
  for (const menu of ["More", "Go to"]) {
    expect(await violations(await inMenu(page, menu), ".menu"), menu).toEqual([]);
    await page.keyboard.press("Escape");
    await expect(button(page, menu)).toHaveAttribute("aria-expanded", "false");
  }
});

test("axe finds nothing in the list of keys", async ({ page }) => {
  await visit(page);
  await fromMenu(page, "More", "Keys");
  expect(await violations(page)).toEqual([]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("buttons are large enough to touch", async ({ page }) => {
    for (const fragment of ["n=11", "view=picture", "view=walk", "view=table"]) {
      await openAfresh(page, fragment);
      expect.soft(await violations(page), fragment).toEqual([]);
      const heights = await page.locator(".row > button:visible, .toolbar button:visible, .tabs a").evaluateAll((all) => all.map((one) => one.offsetHeight));
      expect.soft(heights.length, fragment).toBeGreaterThan(6);
      expect.soft(Math.min(...heights), fragment).toBeGreaterThanOrEqual(44);
    }
  });
});

test("Tab reaches every control, with a visible focus", async ({ page }) => {
  for (const fragment of ["n=11", "view=picture", "view=walk"]) {
    await openAfresh(page, fragment);
    // A group of radio buttons is one stop, within which the arrow keys move.
    const controls = await page.locator(":is(a, button, input, select, summary, [tabindex='0']):not([role=radiogroup] label ~ label input, [tabindex='-1']):visible").all();
    expect(controls.length).toBeGreaterThan(10);
    for (const control of controls) {
      await page.keyboard.press("Tab");
      const focus = await control.evaluate((one) => [one === document.activeElement, getComputedStyle(one.closest(".slider") ?? one).outlineStyle !== "none"]);
      expect(focus, `${fragment}: ${control}`).toEqual([true, true]);
    }
  }
});

test("a step is spoken as a sentence, and Play is spoken once", async ({ page }) => {
  const speech = page.locator(".transport > [aria-live]");
  await page.clock.install();
  await visit(page, "n=11&i=3");
  await expect(speech).toHaveText("Term 3 of 5: 3 squared plus 11 is 20, with 6 divisors, 2 of them at most 3. The term is 2. So far: 4 plus 2 plus 2, for a total of 8.");
  await enterN(page, 41);
  await expect(speech).toContainText("Term 1 of 20");
  await speech.evaluate((region) => {
    window.said = [];
    new MutationObserver(() => window.said.push(region.textContent)).observe(region, { subtree: true, childList: true, characterData: true });
  });
  await playToTheEnd(page);
  await expect(speech).toContainText("That ends the sum");
  expect(await page.evaluate(() => window.said.filter(Boolean))).toEqual(["Playing.", expect.stringMatching(/^That ends the sum.* 16 orbits/)]);
});

test("each slide is announced once, in words, from a region that stays", async ({ page }) => {
  await visit(page, "view=lesson&n=11&slide=bound");
  const speech = page.locator(".lesson [aria-live]");
  await expect(speech).toContainText("Where the sum stops.");
  await speech.evaluate((region) => {
    window.said = [];
    new MutationObserver(() => window.said.push(region.textContent)).observe(region, { subtree: true, childList: true, characterData: true });
  });
  await page.keyboard.press("PageDown");
  await expect(speech).toContainText("orbits equals d of n plus two thirds times the sum, from i equals 1 to the floor of");
  await settled(page);
  expect(await page.evaluate(() => window.said.filter(Boolean))).toEqual([expect.stringMatching(/^Theorem 2\. Add up the terms/)]);
  await expect(page.locator("[aria-live] math")).toHaveCount(0);
});

test("with reduced motion the disk does not swing", async ({ page }) => {
  await visit(page, "view=picture&disk=1");
  await button(page, "Apply y").click();
  await expect(page.locator(".drawing")).not.toHaveCSS("animation-name", "none");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(page.locator(".drawing")).toHaveCSS("animation-name", "none");
});

import { announced, enterN, openAfresh, settled, shows, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";
import { translate } from "./support/translator.js";
import { VIEWS } from "./support/views.js";

const LANGUAGES = { "left to right": { mark: "Ω", dir: "ltr" }, "right to left": { mark: "ש", dir: "rtl" } };

/** What each view is put through. Controls are found without their names, which are translated. */
const USES = {
  count: ["n=11", (page) => page.getByTestId("next-term").click()],
  practice: ["n=11&i=3&practice=1", (page) => page.getByTestId("check").click()],
  lesson: ["view=lesson&slide=ask-1", (page) => page.getByTestId("next-term").click()],
  picture: ["view=picture&n=11", (page) => page.locator('[data-testid=point][data-value="1,3,4"]').click()],
  walk: ["view=walk&n=11&alpha=1,3&beta=1,2", (page) => page.keyboard.type("xyxd")],
  table: ["view=table", (page) => page.locator("th button").last().click()],
  classes: ["view=classes", (page) => page.locator(".group-table button").last().click()],
  paper: ["view=paper", () => {}],
};

/** The page's text after each of three changes. Without a `language` it is not translated. */
async function readings(page, key, language) {
  const [fragment, use] = USES[key];
  await openAfresh(page, fragment);
  if (language) await translate(page, language);
  const texts = [];
  for (const change of [use, (page) => enterN(page, 12), (page) => enterN(page, "-5")]) {
    await change(page);
    await settled(page);
    await announced(page);
    texts.push(await page.locator("#app").textContent());
  }
  // Or Practice would go on with this work at the next reading.
  await page.evaluate(() => sessionStorage.clear());
  return texts;
}

for (const key of [...VIEWS.map(({ key }) => key), "practice"]) {
  test(`translated in either direction, ${key} says all that it would untranslated`, async ({ page }) => {
    const plain = await readings(page, key);
    for (const [direction, language] of Object.entries(LANGUAGES)) {
      const translated = await readings(page, key, language);
      expect(translated.map((text) => text.replaceAll(language.mark, "")), direction).toEqual(plain);
      await expect(page.locator("h1").first(), direction).toContainText(language.mark);
      await expect(page.locator("math font, .chip font, .figure font"), direction).toHaveCount(0);
    }
  });
}

for (const [direction, language] of Object.entries(LANGUAGES)) {
  test.describe(`translated, ${direction}`, () => {
    test("figures stay live, and formulas and triangles keep their direction", async ({ page }) => {
      await visit(page);
      await translate(page, language);
      await page.getByTestId("next-term").click();
      await shows(page, { "running-total": 6 });
      await expect(page.getByTestId("running-total")).toHaveText("6");
      await settled(page);
      const directions = await page.locator("math, .chip > bdi, [data-testid=y-orbit]").evaluateAll((all) => all.map((one) => getComputedStyle(one).direction));
      expect(new Set(directions)).toEqual(new Set(["ltr"]));
      await expect(page.locator("footer p bdi").first()).toHaveCSS("direction", language.dir);
    });
  });
}

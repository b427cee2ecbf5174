// What a field shows is what is used, however the reader leaves it.
import { button, download, enter, field, link, openAfresh, settled, shows, valuesOf, visit } from "./support/actions.js";
import { delayAnswers } from "./support/delays.js";
import { expect, test } from "./support/site.js";

const problem = (page) => page.getByTestId("problem");

test("going from α to β takes α", async ({ page }) => {
  for (const leave of [() => field(page, "beta").click(), () => page.keyboard.press("Tab")]) {
    await visit(page, "view=walk&n=23");
    await page.getByTestId("alpha-input").fill("x^2+xy+6y^2");
    await leave();
    await enter(field(page, "beta"), "82x^2+51xy+8y^2");
    await shows(page, { verdict: "same" });
  }
});

for (const hasTouch of [false, true]) {
  test.describe(hasTouch ? "by touch" : "by mouse", () => {
    test.use({ hasTouch, viewport: hasTouch ? { width: 390, height: 664 } : { width: 1024, height: 768 } });
    const press = (control) => (hasTouch ? control.tap() : control.click());

    test("a download has the range that was typed", async ({ page }) => {
      await visit(page, "view=table");
      await field(page, "to").fill("500");
      const file = await download(page, { click: () => press(page.getByTestId("export-csv")) });
      expect([file.name, file.text.trim().split("\n").length - 1]).toEqual(["orbits-1-to-500.csv", 306]);
    });

    test("the click that leaves n lands, on the new n", async ({ page }) => {
      await visit(page, "n=11");
      await page.getByTestId("n-input").fill("14");
      await press(page.getByTestId("next-term"));
      await shows(page, { term: "2,6,2,2" });
      await page.getByTestId("n-input").fill("1000003");
      await press(page.getByTestId("n-more"));
      await expect(page).toHaveURL(/#n=1000004&/);
      await page.getByTestId("n-input").fill("23");
      await press(link(page, "Classes"));
      await expect(page).toHaveURL(/#view=classes&n=23$/);
      await visit(page, "view=lesson&n=11");
      await page.getByTestId("n-input").fill("14");
      await press(page.getByTestId("next-term"));
      await expect(page).toHaveURL(/n=14&.*slide=group/);
    });

    test("it lands too when the value is refused", async ({ page }) => {
      await visit(page, "n=11");
      await page.getByTestId("n-input").fill("eleven");
      await press(page.getByTestId("next-term"));
      await shows(page, { term: "2,4,1,2" });
      await expect(problem(page)).toContainText("eleven");
      await expect(page.getByTestId("n-input")).toHaveValue("eleven");
    });
  });
}

test("a refused value stays with its message, and withholds what would come from the old one", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=1,3&beta=1,4");
  await page.getByTestId("alpha-input").fill("1,5");
  await enter(field(page, "beta"), "4,3");
  await button(page, "Apply x").click();
  await expect(page.getByTestId("alpha-input")).toHaveValue("1,5");
  await expect(problem(page)).toContainText("does not divide");
  await expect(page.getByTestId("verdict")).toHaveCount(0);
  await page.getByTestId("alpha-input").press("Escape");
  await shows(page, { verdict: "same" });
  await expect(problem(page)).toHaveCount(0);
  await field(page, "beta").fill("");
  await page.keyboard.press("Tab");
  await expect(page).not.toHaveURL(/beta/);

  await visit(page, "view=table");
  await field(page, "to").fill("many");
  await page.keyboard.press("Tab");
  await expect(problem(page)).toContainText("many");
  await expect(page.getByTestId("export-csv")).toBeDisabled();
});

test("the two ends of a range are taken together", async ({ page }) => {
  await visit(page, "view=table");
  await field(page, "from").fill("200");
  await page.keyboard.press("Tab");
  await page.keyboard.type("300");
  await expect(problem(page)).toHaveCount(0);
  await page.keyboard.press("Tab");
  await expect(page).toHaveURL(/from=200&to=300/);
});

test("a word and an answer wait for Enter, and a word that could be a map asks which it is", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=1,3");
  await page.getByTestId("word-input").fill("-1/t");
  await page.getByTestId("alpha-input").click();
  await settled(page);
  await shows(page, { element: "1,4,3" });
  await page.getByTestId("word-input").press("Enter");
  await expect(problem(page)).toContainText("a variable, or the move T?");
  await shows(page, { element: "1,4,3" });
  await page.getByRole("button", { name: "Apply the map −1/z" }).click();
  await shows(page, { element: "-1,3,4" });
  await expect(problem(page)).toHaveCount(0);

  await visit(page, "n=1&practice=1");
  await page.locator(".asking input").fill("7");
  await page.locator(".asking h2").click();
  await settled(page);
  expect(await valuesOf(page, "progress")).toEqual(["0"]);
  await expect(page).not.toHaveURL(/work/);
});

test.describe("with the workers' answers delayed", () => {
  test.beforeEach(({ page }) => delayAnswers(page));

  /** A click as a hand makes it: at a place, with no wait for the page. */
  async function clickAt(page, control) {
    await control.evaluate((element) => element.scrollIntoView({ block: "nearest" }));
    const { x, y, width, height } = await control.boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2, { delay: 40 });
  }

  /** Each view's fields, with a text to type in each. */
  const FIELDS = {
    walk: { n: "2027", "Start at": "1,1", "Word or matrix": "xy", "second number": "2,1" },
    picture: { n: "2027", "Find an orbit": "2" },
    classes: { n: "2027", "The orbit of": "2", "times that of": "3" },
    table: { n: "2027", From: "2", "Number of orbits": "8" },
  };
  const box = (page, name) => (name === "n" ? page.getByTestId("n-input") : field(page, name));

  for (const [view, texts] of Object.entries(FIELDS)) {
    test(`in ${view}, each field can be left for each other, which keeps the focus and only what is typed`, async ({ page }) => {
      for (const [first, text] of Object.entries(texts)) {
        for (const second of Object.keys(texts).filter((name) => name !== first)) {
          await openAfresh(page, `view=${view}&n=2026`);
          await box(page, first).fill(text);
          await clickAt(page, box(page, second));
          await page.keyboard.type("1");
          await settled(page);
          await page.keyboard.type("7");
          await expect(box(page, second), `${first} to ${second}`).toHaveValue("17");
          await expect(problem(page)).toHaveCount(0);
        }
      }
    });
  }

  test("a word that is typed straight after n acts on the new n", async ({ page }) => {
    await visit(page, "view=walk");
    await page.getByTestId("n-input").fill("23");
    await clickAt(page, page.getByTestId("word-input"));
    await page.keyboard.type("xy\n");
    await shows(page, { element: "-41,24,71" });
  });

  test("an orbit's number is used by the tab or the Save button that its field is left for", async ({ page }) => {
    const save = button(page, "Save this picture as SVG");
    await visit(page, "view=picture&n=1000003");
    await field(page, "Find an orbit").fill("77");
    const early = await download(page, { click: () => clickAt(page, save) });
    await settled(page);
    expect(early.text).toBe((await download(page, save)).text);
    for (const tab of ["Walk", "Classes", "Count"]) {
      await openAfresh(page, "view=picture&n=1000003");
      await field(page, "Find an orbit").fill("77");
      await clickAt(page, link(page, tab));
      await expect(page.locator(".onward .badge"), tab).toHaveText("77");
    }
  });

  const SAVES = { count: "Download y-orbits as CSV", picture: "Save this picture as SVG", walk: "Save this diagram as SVG", classes: "Download the class groups as CSV" };

  for (const [view, name] of Object.entries(SAVES)) {
    test(`in ${view}, a file waits for the n that was typed, and there is none for a refused n`, async ({ page }) => {
      await visit(page, `view=${view}&n=2026`);
      await page.getByTestId("n-input").fill("2027");
      const early = await download(page, { click: () => clickAt(page, button(page, name)) });
      await settled(page);
      expect([early.name.includes("2027"), early.text]).toEqual([true, (await download(page, button(page, name))).text]);
      await enter(page.getByTestId("n-input"), "many");
      await expect(button(page, name)).toBeDisabled();
    });
  }
});

for (const hasTouch of [false, true]) {
  test.describe(() => {
    test.use({ hasTouch });

    test(`leaving a new n for Check by ${hasTouch ? "touch" : "mouse"} spends no try`, async ({ page }) => {
      await visit(page, "n=11&practice=1");
      await page.getByTestId("n-input").fill("14");
      await page.getByTestId("check")[hasTouch ? "tap" : "click"]();
      await settled(page);
      await expect(page).toHaveURL(/#n=14&i=1&practice=1$/);
    });
  });
}

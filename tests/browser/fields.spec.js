// What a field shows is what is used, however the reader leaves it.
import { button, download, enter, field, link, settled, shows, valuesOf, visit } from "./support/actions.js";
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

    test("it lands too when the value is refused, and the message moves the page", async ({ page }) => {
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
  await page.getByTestId("export-csv").click();
  await expect(problem(page)).toContainText("many");
  await expect(page.getByTestId("export-csv")).toHaveCount(0);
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

test("a word and an answer wait for Enter, and a word that could be a map says how it was taken", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=1,3");
  await page.getByTestId("word-input").fill("-1/t");
  await page.getByTestId("alpha-input").click();
  await settled(page);
  await shows(page, { element: "1,4,3" });
  await page.getByTestId("word-input").press("Enter");
  await shows(page, { element: "-2,5,3" });
  await expect(page.locator(".reading")).toContainText("Read as a word in the move T");

  await visit(page, "n=1&practice=1");
  await page.locator(".asking input").fill("7");
  await page.locator(".asking h2").click();
  await settled(page);
  expect(await valuesOf(page, "progress")).toEqual(["0"]);
  await expect(page).not.toHaveURL(/work/);
});

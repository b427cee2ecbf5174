import { button, enterN, fromMenu, link, settled, shows, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";
import { VIEWS } from "./support/views.js";

test("the tests' list of views is the one in the page's header", async ({ page }) => {
  await visit(page);
  const links = await page.locator("header a", { hasNotText: "Practice" }).evaluateAll((all) => all.map((link) => ({ label: link.textContent, hash: link.hash })));
  const keyOf = (hash) => new URLSearchParams(hash.slice(1)).get("view") ?? "count";
  expect(links.map(({ label, hash }) => [label, keyOf(hash)])).toEqual(VIEWS.map(({ label, key }) => [label, key]));
});

test("n and the view add history entries, and steps do not", async ({ page }) => {
  await visit(page, "n=11&i=2");
  await page.getByTestId("next-term").click();
  await expect(page).toHaveURL(/#n=11&i=3$/);
  await enterN(page, 71);
  await settled(page);
  await link(page, "Walk").click();
  await expect(page).toHaveURL(/#view=walk&n=71$/);
  await page.goBack();
  await shows(page, { "orbit-count": 28, term: "1,12,1,10" });
  await page.goBack();
  await shows(page, { "orbit-count": 8, term: "3,6,2,2" });
  await page.reload();
  await shows(page, { term: "3,6,2,2" });
  await page.goForward();
  await expect(page.getByTestId("n-input")).toHaveValue("71");
});

test("a long run of steps stays under Safari's limit on history writes, and ends at the right address", async ({ page }) => {
  await page.addInitScript(() => {
    window.writes = [];
    const replaceState = history.replaceState.bind(history);
    history.replaceState = (...all) => window.writes.push(Date.now()) && replaceState(...all);
  });
  await visit(page, "n=301");
  for (let i = 1; i < 150; i++) await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/#n=301&i=150$/, { timeout: 120_000 });
  const writes = await page.evaluate(() => window.writes);
  expect(writes.length).toBeGreaterThan(0);
  expect(Math.max(...writes.map((start) => writes.filter((time) => time >= start && time < start + 30_000).length))).toBeLessThan(100);
  await enterN(page, 5);
  await enterN(page, 7);
  await expect(page).toHaveURL(/#n=7&i=1$/);
  await page.goBack();
  await expect(page.getByTestId("n-input")).toHaveValue("5");
});

test("Back keeps the chosen colours, and an n in the query stays replaced", async ({ page }) => {
  await page.goto("?n=71");
  await shows(page, { "orbit-count": 28 });
  await enterN(page, 11);
  await fromMenu(page, "More", "Dark colours");
  await link(page, "Table").click();
  await expect(page).toHaveURL(/view=table/);
  await expect(page.getByTestId("n-input")).toHaveValue("11");
  await page.goBack();
  await page.goBack();
  await shows(page, { "orbit-count": 28 });
  await expect(page.locator("html")).toHaveAttribute("data-dark");
  await expect(page).toHaveURL(/#n=71&i=1&theme=dark$/);
  await page.goForward();
  await shows(page, { "orbit-count": 8 });
});

test("a bad value gets the message that typing it would, and unknown keys are ignored", async ({ page }) => {
  await page.goto("#colour=red&n=71");
  await shows(page, { "orbit-count": 28 });
  await expect(page.getByTestId("problem")).toHaveCount(0);
  await enterN(page, "<img src=x>");
  const message = await page.getByTestId("problem").innerText();
  await page.goto("about:blank");
  await page.goto(`#n=${encodeURIComponent("<img src=x>")}`);
  await expect(page.getByTestId("problem")).toHaveText(message);
  await expect(page.locator("img")).toHaveCount(0);
  await shows(page, { "orbit-count": 8 });
});

test("a link is read as it was meant, and one that says nothing is owned up to", async ({ page }) => {
  for (const link of ["?n=71", "#view=picture&amp;n=71"]) {
    await page.goto(link);
    await shows(page, { "orbit-count": 28 });
    await expect(page.getByTestId("problem")).toHaveCount(0);
  }
  await page.goto("./#seventy-one");
  await expect(page.getByTestId("problem")).toContainText("can be read");
});

test("Copy link copies the address of what is on screen", async ({ page, context, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await visit(page);
  await page.getByTestId("next-term").click();
  await fromMenu(page, "More", "Copy link");
  await expect(button(page, "Copied")).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`${site}#n=11&i=2`);
});

test("ten presses of + are one entry in the history, and a reload after quick steps opens the last term", async ({ page }) => {
  await visit(page, "n=291");
  for (let press = 0; press < 10; press++) await page.getByTestId("n-more").click();
  for (let press = 0; press < 45; press++) await page.keyboard.press("ArrowRight");
  await page.reload();
  await expect(page).toHaveURL(/#n=301&i=46$/);
  await page.goBack();
  await expect(page.getByTestId("n-input")).toHaveValue("291");
});

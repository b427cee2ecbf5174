import { shows } from "./support/actions.js";
import { holdBack } from "./support/delays.js";
import { expect, test } from "./support/site.js";

test.use({ expectsErrors: true });

test("says that it is loading until it has", async ({ page }) => {
  const release = await holdBack(page, "**/page_bg*");
  await page.goto("");
  await expect(page.getByText("Loading…")).toBeVisible();
  release();
  await shows(page, { "orbit-count": 8 });
  await expect(page.getByText("Loading…")).toHaveCount(0);
});

test("says when WebAssembly is missing", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
});

for (const [file, answer] of [["page_bg*", { status: 404 }], ["page_bg*", { body: "not wasm" }], ["page-*.js", { status: 404 }]]) {
  test(`says when ${file} comes as ${JSON.stringify(answer)}`, async ({ page }) => {
    await page.route(`**/${file}`, (route) => route.fulfill(answer));
    await page.goto("");
    await expect(page.getByRole("alert")).toContainText("failed to load");
    await expect(page.getByText("Loading…")).toBeHidden();
  });
}

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("says that it needs it", async ({ page }) => {
    await page.goto("");
    await expect(page.locator("noscript p")).toBeVisible();
    await expect(page.locator("#loading")).toBeHidden();
  });
});

import { button, enterN, inMenu, openAfresh, shows, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const instance = (page, heading) => page.locator(".paper section", { has: page.getByRole("heading", { name: heading }) }).locator(".instance");

test("the instances follow n", async ({ page }) => {
  await visit(page, "view=paper&n=11");
  await expect(instance(page, "Lemma 3.7").locator("td:not(:first-child)")).toHaveText(["5", "5", "6", "6", "6", "6", "33", "9"]);
  await expect(instance(page, "Theorem 2 (2.3)")).toContainText("4+2+2+0+1");
  await enterN(page, "1e15");
  await expect(instance(page, "Theorem 2 (2.3)")).toContainText("too many to work here");
  await expect(page.locator(".paper")).not.toContainText(/\{\{|\$|\*\*|`|<!--/);
});

test("every link leads to a good address", async ({ page }) => {
  await openAfresh(page, "view=paper&n=15");
  const addresses = await page.locator(".paper a").evaluateAll((all) => [...new Set(all.map((link) => link.hash))]);
  expect(addresses.length).toBeGreaterThan(5);
  for (const address of addresses) {
    await openAfresh(page, address.slice(1));
    await expect(page.getByTestId("problem")).toHaveCount(0);
  }
  await visit(page, "view=paper&n=15");
  await page.getByRole("link", { name: "See why not" }).click();
  await shows(page, { verdict: "different" });
});

test("the contents stay in reach, and each result has an address", async ({ page }) => {
  await openAfresh(page, "view=paper&n=11&result=lemma-3.10");
  await expect(page.getByRole("heading", { name: "Lemma 3.10" })).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Contents")).toBeInViewport();
  await (await inMenu(page, "Contents")).getByRole("link", { name: "Theorem 2 (2.3)" }).click();
  await expect(page).toHaveURL(/result=theorem-2$/);
  await expect(page.getByRole("heading", { name: "Theorem 2 (2.3)" })).toBeInViewport({ ratio: 1 });
});

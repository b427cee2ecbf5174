import { enterN, openAfresh, shows, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const instance = (page, heading) => page.locator(".paper section", { has: page.getByRole("heading", { name: heading }) }).locator(".instance");

test("every numbered statement has an instance with a link, whatever n is", async ({ page }) => {
  const statements = [...Array.from({ length: 10 }, (_, index) => `Lemma 3.${index + 1}:`), "Theorem 1 (2.2)", "Theorem 2 (2.3)", "Corollary 3.11"];
  for (const n of ["1", "3", "12", "58", "1e12", "1e15"]) {
    await openAfresh(page, `view=paper&n=${n}`);
    for (const statement of statements) await expect(instance(page, statement).getByRole("link"), `${statement} n = ${n}`).toHaveCount(1);
    await expect(page.locator(".paper")).not.toContainText(/\{\{|\$|\*\*/);
  }
});

test("the instances follow n", async ({ page }) => {
  await visit(page, "view=paper&n=11");
  await expect(instance(page, "Lemma 3.7").locator("td:not(:first-child)")).toHaveText(["5", "5", "6", "6", "6", "6", "33", "9"]);
  await expect(instance(page, "Theorem 2 (2.3)")).toContainText("4+2+2+0+1");
  for (const [n, found] of [[11, "case 2"], [14, "case 1"], [15, "case 3"], [1_000_003, "of them are shown"]]) {
    await enterN(page, n);
    await expect(instance(page, "divisible by 4")).toContainText(found);
  }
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

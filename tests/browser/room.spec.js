// In front of a class: the short talk, keeping one's place, and hiding the answer.
import { button, download, enterN, link, openAfresh, settled, shows, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

test("the first slide offers the talk, which reaches the orbits in 8 to 18 clicks", async ({ page }) => {
  await visit(page, "view=lesson&n=11");
  await button(page, "Ten-minute talk").click();
  await expect(page).toHaveURL(/short=1/);
  let slides = 1;
  for (; await page.getByTestId("next-term").isEnabled(); slides++) await page.keyboard.press("PageDown");
  expect(slides).toBeGreaterThanOrEqual(8);
  expect(slides).toBeLessThanOrEqual(18);
  await shows(page, { "orbit-count": "8" });
});

test("Lesson goes on where it was left, and a refused n does not follow to the next slide", async ({ page }) => {
  await visit(page, "view=lesson&n=11&slide=rings");
  await button(page, "Leave").click();
  await link(page, "Picture").click();
  await link(page, "Lesson").click();
  await expect(page).toHaveURL(/slide=rings/);
  await enterN(page, "-5");
  await expect(page.getByTestId("problem")).toBeVisible();
  await page.getByTestId("next-term").click();
  await expect(page).toHaveURL(/slide=from-pair/);
  await expect(page.getByTestId("problem")).toHaveCount(0);
  await expect(page.getByTestId("n-input")).toHaveValue("11");
});

test("Back returns to the same place in Paper", async ({ page }) => {
  await visit(page, "view=paper&n=11");
  const onward = page.locator(".paper .instance a").last();
  await onward.scrollIntoViewIfNeeded();
  await settled(page);
  await onward.click();
  await expect(page.locator(".paper")).toHaveCount(0);
  await page.goBack();
  await expect(onward).toBeInViewport();
});

test("a hidden answer stays hidden in every view, which offers to show it", async ({ page }) => {
  for (const view of ["picture", "walk", "classes", "paper", "table", "lesson&slide=count"]) {
    await openAfresh(page, `view=${view}&n=71&guess=1`);
    await expect(page.getByTestId("orbit-count")).toHaveCount(0);
    const told = page.locator(view === "table" ? "tr[aria-current]" : "#app main");
    await expect(told, view).not.toContainText(/\b(28|39)\b/, { useInnerText: true });
    expect(await page.title()).not.toContain("28");
    await button(page, "Show the answer").click();
    await expect(told, view).toContainText(/\b28\b/, { useInnerText: true });
  }
});

test("with the answer hidden, Table shows its rows and not what they have in common", async ({ page }) => {
  await visit(page, "view=table&n=11&guess=1");
  await expect(page.locator("tbody tr")).toHaveCount(61);
  await expect(page.locator("#app main")).not.toContainText("multiple of 4");
  await button(page, "Show the answer").click();
  await expect(page.locator("#app main")).toContainText("multiple of 4");
});

test("Table opens at the row of n, and its plot is saved with no caption drawn", async ({ page }) => {
  for (const [n, rest] of [[97, ""], [12, ""], [2026, ""], [70001, "&from=1&to=100000"]]) {
    await openAfresh(page, `n=${n}${rest}`);
    await link(page, "Table").click();
    await expect(page.locator("tr[aria-current]"), `n = ${n}`).toBeInViewport({ ratio: 0.9 });
  }
  const { text } = await download(page, page.getByRole("button", { name: /Save the plot.*SVG/ }));
  expect(text).toContain("<desc>The number of orbits for each n.</desc>");
  expect(text).not.toMatch(/<text[^>]*>The number/);
});

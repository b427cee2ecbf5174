import { button, enter, field, fromMenu, isSignature, openAfresh, pressAtOnce, shows, visit } from "./support/actions.js";
import { expect, expected, test } from "./support/site.js";

const signature = (page) => page.locator(".base-status [translate=no]");

test("what is not an element gets the reason, and near ones that are", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=0,1");
  await enter(field(page, "Start at"), "1,5");
  await expect(page.getByTestId("problem")).toContainText("does not divide");
  await expect(signature(page)).toHaveText("(0, 11, 1)");
  await page.getByRole("button", { name: "Use (1 + √−11)/6" }).click();
  await expect(signature(page)).toHaveText("(1, 2, 6)");
});

test("buttons, keys and the tree move the element, Undo goes back, and a reload keeps the walk", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=1,3");
  const moves = [
    [() => button(page, "Apply x").click(), "(−1, 3, 4)"],
    [() => page.keyboard.press("y"), "(4, 9, 3)"],
    [() => button(page, "Apply y²").click(), "(−1, 3, 4)"],
    [() => button(page, "Undo").click(), "(4, 9, 3)"],
    [() => page.reload(), "(4, 9, 3)"],
    [() => page.getByRole("button", { name: /^x: / }).click(), "(−4, 3, 9)"],
  ];
  for (const [move, reached] of moves) {
    await move();
    await expect(signature(page)).toHaveText(reached);
  }
});

test("a word is applied, kept by a reload and undone, and a refused one stays in its field", async ({ page }) => {
  await visit(page, "view=walk&n=11&pick=1,3");
  const word = page.getByTestId("word-input");
  await enter(word, "T^(10^18)");
  await expect(page.getByTestId("problem")).toContainText("past the limit");
  await expect(word).toHaveValue("T^(10^18)");
  await enter(word, "[[2,1],[1,1]]");
  await expect(page).toHaveURL(/moves=2:1:1:1/);
  await page.reload();
  await shows(page, { element: "14,23,9" });
  await button(page, "Undo").click();
  await shows(page, { element: "1,4,3" });
});

test("the figures, unstretched, are in sight with their buttons, and a verdict comes into sight", async ({ page }) => {
  for (const [width, height] of [[360, 540], [640, 320], [1366, 625]]) {
    await page.setViewportSize({ width, height });
    await openAfresh(page, "view=walk&n=3&alpha=-1,2");
    for (const part of [page.locator(".fitted-plane"), page.locator(".tree"), button(page, "Apply x"), button(page, "Undo")]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    const scale = await page.locator(".tree svg").evaluate((svg) => svg.getScreenCTM().a / svg.getScreenCTM().d);
    expect(scale).toBeCloseTo(1);
    await enter(field(page, "second number"), "1,2");
    await expect(page.getByTestId("verdict")).toBeInViewport({ ratio: 0.99 });
  }
});

test("keys that come between two renders all count", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=1,3");
  await pressAtOnce(signature(page), "xyxu");
  await expect(signature(page)).toHaveText("(4, 9, 3)");
});

test("a descent from 10¹⁸ lands, and links to its place in Count", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=1000000000000000000,1");
  await button(page, "Apply x").click();
  await expect(page.getByTestId("problem")).toContainText("past the limit");
  await button(page, "All the way").click();
  await expect(page.locator(".base-status")).toContainText("is in its base");
  await expect(page.locator(".base-status")).toBeInViewport();
  await page.getByRole("link", { name: "In Count" }).click();
  await expect(page.getByTestId("meaning")).toContainText("(0, 11, 1)");
});

test("each step of Descend lowers the norm, but for a last x", async ({ page }) => {
  await visit(page, "view=walk&n=116651&alpha=743,-450");
  await page.getByText("The way down, step by step").click();
  const rows = await page.locator(".descent tbody tr").evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.innerText)));
  expect(rows.length).toBeGreaterThan(2);
  for (const [, reached] of rows.slice(1)) {
    await button(page, "Descend").click();
    await expect(signature(page)).toHaveText(reached);
  }
  await expect(button(page, "Descend")).toBeDisabled();
  expect(rows.at(-1)[0].trim().normalize("NFKC")).toBe("x");
  const norms = rows.map((row) => Number(row[2].replaceAll(",", "")));
  expect(norms.at(-1)).toBe(norms.at(-2));
  norms.slice(1, -1).forEach((norm, before) => expect(norm).toBeLessThan(norms[before]));
});

test("Random gives another element", async ({ page }) => {
  await visit(page, "view=walk&n=1000003&alpha=0,1");
  const entries = async () => (await signature(page).innerText()).replaceAll("−", "-").replace(/[^\d,-]/g, "");
  expect(await entries()).toBe("0,1000003,1");
  await button(page, "Random").click();
  await expect.poll(entries).not.toBe("0,1000003,1");
  expect(isSignature(await entries(), 1000003)).toBe(true);
});

test("Same orbit? gives a matrix that takes α to β, or the reason that there is none", async ({ page }) => {
  const rows = expected("walks");
  expect(new Set(rows.map((row) => row.verdict))).toEqual(new Set(["same", "different"]));
  for (const row of rows) {
    await page.goto(`#view=walk&n=${row.n}&alpha=${row.alpha_a},${row.alpha_c}`);
    await expect(page.getByTestId("verdict")).toHaveCount(0);
    await enter(field(page, "second number"), `${row.beta_a},${row.beta_c}`);
    await shows(page, { verdict: row.verdict });
    const [n, a, c, toA, toC] = [row.n, row.alpha_a, row.alpha_c, row.beta_a, row.beta_c].map(BigInt);
    if (row.verdict === "different") {
      await expect(page.locator(".same-orbit")).toContainText(c * toC < 0n ? "opposite signs" : "only one base");
      continue;
    }
    const [p, q, r, s] = (await page.getByTestId("matrix").getAttribute("data-value")).split(",").map(BigInt);
    // β(rα + s) = pα + q, cleared of denominators, in its real and imaginary parts.
    expect([p * s - q * r, toA * (r * a + s * c) - n * r, toA * r + r * a + s * c]).toEqual([1n, toC * (p * a + q * c), toC * p]);
  }
});

test("where text has two readings, the page says which it took and offers the other", async ({ page }) => {
  await visit(page, "view=walk&n=11");
  await enter(page.getByTestId("alpha-input"), String.raw`\frac{1+\sqrt{-11}}{3}`);
  await shows(page, { element: "1,4,3" });
  await enter(page.getByTestId("alpha-input"), "[3,4,5]");
  await shows(page, { element: "3,4,5" });
  await expect(page.getByTestId("problem")).toHaveCount(0);
  await page.locator(".reading").getByRole("button").click();
  await shows(page, { element: "-2,5,3" });
});

test("whatever is copied is read back", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  for (const choice of ["Number", "Form"].flatMap((what) => ["LaTeX", "Sage", "PARI"].map((system) => `${what} for ${system}`))) {
    await visit(page, "view=walk&n=11&alpha=-13,9");
    await fromMenu(page, "Copy", choice);
    await button(page, "Copied").first().waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    await page.evaluate(() => navigator.clipboard.writeText("not copied"));
    await enter(page.getByTestId("alpha-input"), "1,3");
    await shows(page, { element: "1,4,3" });
    await enter(page.getByTestId("alpha-input"), copied);
    await shows(page, { element: "-13,20,9" });
  }
});

test("a link with β opens with its verdict in sight", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await visit(page, "view=walk&n=19&alpha=-25,14&beta=-1,2");
  await expect(page.getByTestId("verdict")).toBeInViewport({ ratio: 1 });
});

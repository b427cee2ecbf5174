import { button, download, inMenu, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

/** The lines of text in an SVG file, which must be well formed. */
async function textsOf(page, file) {
  const texts = await page.evaluate((text) => {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml");
    return svg.querySelector("parsererror") ? null : [...svg.querySelectorAll("text")].map((line) => line.textContent);
  }, file.text);
  expect(texts).not.toBeNull();
  return texts ?? [];
}

test("the y-orbits are saved, and say when they are only the first", async ({ page }) => {
  const save = async (format) => download(page, button(page, `Figure of the y-orbits as ${format}`));
  await visit(page, "n=11");
  const svg = await save("SVG");
  const tikz = await save("TikZ");
  expect([svg.name, tikz.name]).toEqual(["y-orbits-11.svg", "y-orbits-11.tikz.tex"]);
  expect((await textsOf(page, svg)).filter((text) => text.startsWith("("))).toHaveLength(9);
  expect(tikz.text).toContain("{$(3, 4, 5)$}");
  await visit(page, "n=1000003");
  expect((await save("TikZ")).text).toMatch(/The first \d+ of the 419 /);
});

test("Walk saves the diagram and the tree of the current element", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=1,3");
  await button(page, "Apply x").click();
  const diagram = await download(page, button(page, "Save this diagram as SVG"));
  const tree = await download(page, button(page, "Save the orbit’s tree as TikZ"));
  expect([diagram.name, tree.name]).toEqual(["coset-diagram-11.svg", "orbit-tree-11.tikz.tex"]);
  expect(await textsOf(page, diagram)).toContain("(−1, 3, 4)");
  expect(diagram.text).toMatch(/<desc>.*α = \(−1, 3, 4\)/);
  expect(tree.text).toContain("{$(2, 3, 5)$}");
});

test("a dark screen saves the same picture as a light one, with its squeezed axis marked", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, "view=picture&n=71");
  await expect(page.locator("html")).toHaveAttribute("data-dark");
  const dark = await download(page, button(page, "Save this picture as SVG"));
  expect((await textsOf(page, dark)).join(" ")).toContain("height 4");
  expect(dark.text).toMatch(/<desc>.*squeezed/);
  await button(await inMenu(page, "More"), "Light colours").click();
  await expect(page.locator("html")).not.toHaveAttribute("data-dark");
  await page.keyboard.press("Escape");
  expect((await download(page, button(page, "Save this picture as SVG"))).text).toBe(dark.text);
});

test("a saved picture has each label where the screen has it", async ({ page }) => {
  await visit(page, "view=picture&n=23&pick=1,3");
  const { text } = await download(page, button(page, "Save this picture as SVG"));
  const frame = await page.locator(".plane").boundingBox();
  const labels = await page.locator(".plane .drawn-label", { hasText: "(" }).all();
  expect(labels.length).toBeGreaterThanOrEqual(3);
  for (const label of labels) {
    const [words, { x, y, width, height }] = [await label.innerText(), await label.boundingBox()];
    const line = text.split("\n").find((one) => one.includes(`>${words}<`));
    const [across, down] = line.match(/<text x="(.*?)" y="(.*?)"/).slice(1).map(Number);
    expect(Math.hypot(frame.x + across - x - width / 2, frame.y + down - y - height / 2), words).toBeLessThan(height / 2);
  }
});

test("a crowded picture is thinned for TeX, and says so", async ({ page }) => {
  await visit(page, "view=picture&n=1000000007");
  const { name, text } = await download(page, button(page, "Save this picture as TikZ"));
  expect(name).toBe("orbits-1000000007.tikz.tex");
  const points = text.split("\\fill[color=orbit").length - 1;
  expect(points).toBeGreaterThan(2000);
  expect(points).toBeLessThanOrEqual(4000);
  expect(text).toMatch(/Only a sample[^]*points are kept/);
});

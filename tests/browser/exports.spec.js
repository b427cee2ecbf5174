import { button, download, isSignature, visit } from "./support/actions.js";
import { expect, expected, parseCsv, test } from "./support/site.js";

/** The rows of numbers in a LaTeX table. */
const latexRows = (text) => [...text.matchAll(/^\d[\d &]*(?= \\\\$)/gm)].map(([row]) => row.split(" & "));

/** Downloads in all three formats, checks that they hold the same rows, and returns those. */
async function inEveryFormat(page, name, n) {
  const files = [];
  for (const format of ["CSV", "JSON", "LaTeX"]) files.push(await download(page, button(page, `Download ${name} as ${format}`)));
  expect(files.map((file) => file.name)).toEqual(["csv", "json", "tex"].map((extension) => `${name}-${n}.${extension}`));
  const rows = parseCsv(files[0].text);
  expect(JSON.parse(files[1].text)).toEqual({ format: `modular-orbits/${name}`, version: 1, rows });
  expect(latexRows(files[2].text)).toEqual(rows.map(Object.values));
  return rows;
}

test("the table holds every row of the range, not only those on screen", async ({ page }) => {
  await visit(page, "view=table&from=1&to=1000&all=1");
  const csv = await download(page, page.getByTestId("export-csv"));
  expect([csv.name, csv.text.split("\n")[0]]).toEqual(["orbits-1-to-1000.csv", "n,t_plus,d,orbits"]);
  const row = ({ n, d, a_plus, orbits }) => ({ n, t_plus: String(2 * Math.ceil(a_plus / 3)), d, orbits });
  expect(parseCsv(csv.text)).toEqual(expected("counts").slice(0, 1000).map(row));
  const latex = await download(page, button(page, "Download the table as LaTeX"));
  expect(latexRows(latex.text)).toEqual(parseCsv(csv.text).map(Object.values));
  expect((await download(page, page.getByTestId("export-csv"))).text).toBe(csv.text);
});

test("y-orbits hold every signature once", async ({ page }) => {
  await visit(page, "n=1000003");
  const rows = await inEveryFormat(page, "y-orbits", 1000003);
  const signatures = rows.map(({ a, b, c }) => `${a},${b},${c}`).filter((value) => isSignature(value, 1000003));
  expect([new Set(signatures).size, rows.length, rows.at(-1).y_orbit]).toEqual([1257, 1257, "419"]);
});

test("terms, and the worked solution", async ({ page }) => {
  await visit(page, "n=11");
  expect(await inEveryFormat(page, "terms", 11)).toEqual(expected("terms").filter((row) => row.n === "11"));
  const { name, text } = await download(page, button(page, "Download worked solution as LaTeX"));
  expect(name).toBe("worked-solution-11.tex");
  expect(text.replaceAll(" ", "")).toMatch(/29-2\\cdot10=9[^]*=8[^]*\\end\{document\}/);
});

test("a long file comes whole, and one past the limit is refused in words", async ({ page }) => {
  await visit(page, "n=1000003");
  await expect(page.locator(".downloads")).toContainText("500,001 rows are too many for LaTeX (limit 5000)");
  const lines = (await download(page, button(page, "Download terms as CSV"))).text.trim().split("\n");
  expect([lines.length, lines[577], lines.at(-1)]).toEqual([500_002, "1000003,577,6,3,0,724", "1000003,500001,45,22,1,1257"]);
});

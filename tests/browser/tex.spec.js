// Only TeX itself can say whether a saved figure or table compiles.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { button, download, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

test.skip(!process.env.PDFLATEX, "PDFLATEX is not set: see docs/building.md");

/** An address, and the button there that saves the file. */
const FILES = [
  ["n=11", "Download worked solution as LaTeX"],
  ["n=71", "Download terms as LaTeX"],
  ["n=71", "Figure of the y-orbits as TikZ"],
  ["view=walk&n=3&alpha=1,2", "Save this diagram as TikZ"],
  ["view=walk&n=11&alpha=1e17,1", "Save the orbit’s tree as TikZ"],
  ["view=picture&n=71&pick=1,3", "Save this picture as TikZ"],
  ["view=picture&n=47&disk=1&domain=1", "Save this picture as TikZ"],
];

test("pdflatex compiles each kind of figure and document", async ({ page }, { outputDir }) => {
  mkdirSync(outputDir, { recursive: true });
  for (const [fragment, name] of FILES) {
    await visit(page, fragment);
    const file = await download(page, button(page, name));
    writeFileSync(`${outputDir}/${file.name}`, file.bytes);
    const { stdout } = spawnSync(process.env.PDFLATEX, ["-interaction=nonstopmode", "-halt-on-error", file.name], { cwd: outputDir, encoding: "utf8" });
    expect.soft(stdout, `${fragment}: ${name}`).toContain("Output written");
  }
});

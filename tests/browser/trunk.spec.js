// What Trunk writes must work before any packaging, as that is what `trunk serve` serves.
import { fileURLToPath } from "node:url";
import { host } from "../../scripts/lib/host.mjs";
import { enterN, settled, shows } from "./support/actions.js";
import { textFaults } from "./support/sight.js";
import { expect, test } from "./support/site.js";

const TRUNK_OUTPUT = fileURLToPath(new URL("../../target/site/", import.meta.url));

const places = (page) => page.locator("[data-testid]").evaluateAll((all) => all.map((one) => [one.offsetLeft, one.offsetTop]));

for (const viewport of [{ width: 390, height: 664 }, { width: 1280, height: 720 }]) {
  test(`at ${viewport.width} px, Trunk's own output is laid out as the site is, and has its workers`, async ({ page, site }) => {
    const unpackaged = await host(TRUNK_OUTPUT);
    try {
      await page.setViewportSize(viewport);
      const layouts = [];
      for (const url of [site, unpackaged.url]) {
        await page.goto(url);
        await settled(page);
        layouts.push(await places(page));
      }
      expect(layouts[1]).toEqual(layouts[0]);
      expect(await textFaults(page)).toEqual([]);
      await page.getByTestId("next-term").click();
      await shows(page, { "running-total": 6 });
      await enterN(page, 1_000_003);
      await shows(page, { "orbit-count": 840, "sum-total": 1257 });
    } finally {
      unpackaged.close();
    }
  });
}

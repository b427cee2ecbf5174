// A second tap or key does nothing else, and going back and forth loses nothing.
import { button, enterN, isSignature, link, openAfresh, settled, shows, valuesOf, visit } from "./support/actions.js";
import { PRACTICE_WORK } from "./support/answers.js";
import { expect, test } from "./support/site.js";

const SKIPPING = "n=14&i=5&practice=1&work=1eg1v6tcs0l18s0lz0x12i";
const SCREENS = [SKIPPING, ...PRACTICE_WORK, "view=lesson&n=11&slide=fours", "view=lesson&n=11&slide=onward"];
const CONTROLS = "main :is(a, button):visible, .lesson :is(a, button):visible";

/** Records the name of each control that a click reaches, and keeps the printer out of it. */
function recordPresses() {
  window.print = () => {};
  window.pressed = [];
  const record = ({ target }) => window.pressed.push(target.closest("a, button, [role=button]")?.textContent ?? "the background");
  document.addEventListener("click", record, true);
}

for (const [width, height, hasTouch] of [[390, 664, true], [412, 780, true], [1024, 768, false]]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch });

    test("a double tap on any control of Practice or the lesson presses no other", async ({ page }) => {
      await page.addInitScript(recordPresses);
      let tapped = 0;
      for (const fragment of SCREENS) {
        await openAfresh(page, fragment);
        for (let index = 0, controls = await page.locator(CONTROLS).count(); index < controls; index++) {
          const control = page.locator(CONTROLS).nth(index);
          const name = await control.textContent();
          if (name === "Full screen" || (await control.getAttribute("aria-disabled"))) continue;
          await control.hover();
          const box = await control.boundingBox();
          const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
          if (hasTouch) for (let tap = 0; tap < 2; tap++) await page.touchscreen.tap(x, y);
          else await page.mouse.dblclick(x, y, { delay: 20 });
          expect.soft([...new Set(await page.evaluate(() => window.pressed))], fragment).toEqual([name]);
          tapped++;
          await openAfresh(page, fragment);
        }
      }
      expect(tapped).toBeGreaterThan(20);
    });
  });
}

test("a double Enter leaves the verdict on show", async ({ page }) => {
  await page.clock.setFixedTime(0);
  await visit(page, "n=11&i=4&practice=1");
  await page.getByTestId("check").press("Enter");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Space");
  await expect(page.locator(".feedback")).toContainText("Right");
  await page.clock.setFixedTime(1000);
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("check")).toBeVisible();
});

test("Start again can be undone, even after a stray tick", async ({ page }) => {
  await visit(page, SKIPPING);
  const progress = await valuesOf(page, "progress");
  await button(page, "Start again").click();
  await shows(page, { progress: 0 });
  await page.getByTestId("choice").first().click();
  await button(page, "Bring back earlier answers").click();
  await shows(page, { progress });
});

test("a tab keeps the orbit of α, and Back keeps Picture's zoom and Table's place", async ({ page }) => {
  await visit(page, "view=walk&n=47&alpha=7,12");
  await link(page, "Picture").click();
  await expect(page.getByTestId("reduced-point")).toBeVisible();
  await button(page, "Zoom in").click();
  const drawn = () => page.getByTestId("point").first().getAttribute("d");
  await settled(page);
  const zoomed = await drawn();
  await link(page, "Paper").click();
  await page.goBack();
  await expect.poll(drawn).toBe(zoomed);

  for (const [width, height] of [[1024, 768], [390, 664]]) {
    await page.setViewportSize({ width, height });
    await openAfresh(page, "view=table&to=5000");
    await page.locator(".scroller").evaluate((scroller) => scroller.scrollTo(0, 20_000));
    await settled(page);
    const name = await page.locator("tbody a").nth(50).textContent();
    await link(page, name).click();
    await expect(page.getByTestId("orbit-count")).toBeVisible();
    await page.goBack();
    await expect(link(page, name)).toBeInViewport();
  }
});

test("Paper's walk between two numbers opens both", async ({ page }) => {
  await visit(page, "view=paper&n=11");
  await link(page, "Walk between them").click();
  await shows(page, { verdict: "same" });
});

test("no frame shows the old signatures under a new n, however slow the processor", async ({ page, context }) => {
  await (await context.newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 6 });
  for (const view of ["count", "picture", "walk"]) {
    await openAfresh(page, `view=${view}&n=998`);
    await page.evaluate(() => {
      window.drawings = [];
      const drawn = () => [...document.querySelectorAll("[data-testid=signature], [data-testid=point], [data-testid=element]")];
      const note = () => window.drawings.push([document.querySelector(".n-chooser .text-box").dataset.printed, drawn().map((one) => one.dataset.value)]);
      new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
    });
    await enterN(page, 999);
    await settled(page);
    const frames = await page.evaluate(() => window.drawings);
    expect(frames.at(-1)[1].length).toBeGreaterThan(0);
    expect(frames.filter(([n, values]) => n === "999" && !values.every((value) => isSignature(value, n))), view).toEqual([]);
  }
});

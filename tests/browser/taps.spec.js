// A second tap or key does nothing else, and going back and forth loses nothing.
import { button, enterN, isSignature, link, openAfresh, settled, shows, valuesOf, visit, word } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const SKIPPING = "n=14&i=5&practice=1&work=1eg1v6tcs0l18s0lz0x12i";
const middle = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });

  test("Practice's main button keeps its place, and a second tap on it or near it costs nothing", async ({ page }) => {
    await page.clock.setFixedTime(0);
    await visit(page, "n=14&practice=1");
    const place = await page.getByTestId("check").boundingBox();
    const [x, y] = [middle(place)[0], place.y + place.height - 3];
    const tapTwice = async (seconds, slip) => {
      await page.clock.setFixedTime(1000 * seconds);
      for (const down of [0, slip]) await page.touchscreen.tap(x, y + down);
      await settled(page);
    };
    for (const [question, slip] of [[0, 10], [1, 0], [2, -10], [3, -place.height - 10]]) {
      await button(page, "Show the working").tap();
      expect(await page.getByTestId("next-term").boundingBox()).toEqual(place);
      await tapTwice(question + 1, slip);
      await shows(page, { progress: question + 1 });
      await expect(page.locator(".feedback")).toBeEmpty();
      expect(await page.getByTestId("check").boundingBox()).toEqual(place);
    }
  });

  test("with the answer hidden, six quick taps make six steps", async ({ page }) => {
    await visit(page, "n=11&guess=1");
    await expect(page.getByTestId("play")).toHaveCSS("touch-action", "manipulation");
    const place = middle(await page.getByTestId("play").boundingBox());
    for (let tap = 0; tap < 6; tap++) await page.touchscreen.tap(...place);
    await expect(page).toHaveURL(/i=4&guess=1$/);
  });

  test("on a pinched page a card opens in sight, and says that it scrolls", async ({ page, context }) => {
    await visit(page);
    await (await context.newCDPSession(page)).send("Emulation.setPageScaleFactor", { pageScaleFactor: 2 });
    await word(page, "numbers").dispatchEvent("click");
    await expect(page.getByTestId("meaning").locator(".scroll-sign")).toBeVisible();
    const isInSight = (card) => {
      const { left, top, right, bottom } = card.getBoundingClientRect();
      const { offsetLeft, offsetTop, width, height } = visualViewport;
      return left >= offsetLeft && top >= offsetTop && right <= offsetLeft + width && bottom <= offsetTop + height;
    };
    expect(await page.getByTestId("meaning").evaluate(isInSight)).toBe(true);
  });
});

test("a double click opens a meaning or a menu, or chooses a point, and does not undo that", async ({ page }) => {
  await visit(page);
  for (const [control, opened] of [[word(page, "base"), page.getByTestId("meaning")], [button(page, "(3, 4, 5)"), page.getByTestId("meaning")], [button(page, "More"), button(page, "Keys")]]) {
    await control.dblclick();
    await settled(page);
    await expect(opened).toBeVisible();
    await page.keyboard.press("Escape");
  }
  await visit(page, "view=picture");
  await page.locator('[data-testid=point][data-value="1,3,4"]').dblclick();
  await expect(page).toHaveURL(/pick=1,4/);
});

test("a pen's stroke turns no slide", async ({ page, context }) => {
  await visit(page, "view=lesson&slide=rings");
  const pen = await context.newCDPSession(page);
  for (const [type, x] of [["mousePressed", 300], ["mouseMoved", 200], ["mouseReleased", 100]]) await pen.send("Input.dispatchMouseEvent", { type, x, y: 500, button: "left", clickCount: 1, pointerType: "pen" });
  await settled(page);
  await expect(page).toHaveURL(/slide=rings$/);
});

test("after a click on a button, Space is the view's key and not the button's", async ({ page }) => {
  await visit(page);
  await page.getByTestId("n-more").click();
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
  await button(page, "Hide the answer").click();
  await page.keyboard.press("Space");
  await shows(page, { term: "1,2,1,0" });
  await expect(page).toHaveURL(/#n=12&i=1&guess=1$/);

  await visit(page, "view=walk");
  await page.getByTestId("n-more").click();
  await page.keyboard.press("Space");
  await settled(page);
  await expect(page).toHaveURL(/n=12$/);
});

test("in the lesson Escape closes a menu, then a card, and then leaves, wherever the focus is", async ({ page }) => {
  await visit(page, "view=lesson&slide=term-3");
  await word(page, "divisors").click();
  await expect(page.getByTestId("meaning")).toContainText("d(20)");
  await page.keyboard.press("Escape");
  await expect(page.getByTestId("meaning")).toHaveCount(0);
  await button(page, "Chapters").click();
  // Safari gives a clicked button no focus.
  await button(page, "Chapters").blur();
  await page.keyboard.press("Escape");
  await expect(button(page, "Chapters")).toHaveAttribute("aria-expanded", "false");
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/#n=11&i=1$/);
});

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

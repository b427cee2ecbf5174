import { button, fromMenu, link, settled, shows, visit } from "./support/actions.js";
import { answersGivenAway } from "./support/answers.js";
import { scrollingParts, smallText, textFaults } from "./support/sight.js";
import { expect, expected, test } from "./support/site.js";

const CHAPTERS = ["question", "moves", "descent", "tree", "triangles", "mirrors", "pairs", "terms", "closing"];
const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);
/** Whether the page kept the key from the browser. */
const takes = (page, key) => page.evaluate((key) => !document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true })), key);

/** Gives the lecture by PageDown alone, and calls `look` at each click. Returns the chapters that it met. */
async function rehearse(page, fragment, look) {
  await visit(page, `view=lesson&${fragment}`);
  const chapters = new Set();
  for (let click = 1; click <= 60; click++) {
    await settled(page);
    await page.locator(".words p").first().waitFor();
    chapters.add(await page.getByTestId("slide").getAttribute("data-value"));
    await look(`${fragment}, click ${click}`);
    if (await button(page, "Next").isDisabled()) return [...chapters];
    await page.keyboard.press("PageDown");
  }
  throw new Error("The lesson did not close within 60 clicks.");
}

/** On a projector nothing may need a scroll; on a phone it may. */
const slideFaults = async (page, least) => [...(await textFaults(page)), ...(await smallText(page, least)), ...(least >= 18 ? await scrollingParts(page) : [])];

const SCREENS = {
  "1920×1080": [{ viewport: { width: 1920, height: 1080 } }, 24, [11]],
  "1024×768": [{ viewport: { width: 1024, height: 768 } }, 24, [1, 12, 26, 999999999989]],
  "1366×625": [{ viewport: { width: 1366, height: 625 } }, 24, [2026]],
  "819×614": [{ viewport: { width: 819, height: 614 } }, 18, [21, "163&short=1"]],
  "390×664": [PHONE, 11, [58, 999999999989]],
};

for (const [screen, [options, least, all]] of Object.entries(SCREENS)) {
  test.describe(screen, () => {
    test.use({ ...options, reducedMotion: "reduce" });

    for (const n of all) {
      test(`every slide for n = ${n} fits, in legible type`, async ({ page }) => {
        const faults = [];
        const chapters = await rehearse(page, `n=${n}`, async (where) => faults.push(...(await slideFaults(page, least)).slice(0, 1).map((fault) => `${where}: ${fault}`)));
        expect(faults).toEqual([]);
        expect(chapters).toEqual(CHAPTERS);
      });
    }
  });
}

test("a corner is empty until its term is answered, and the last slide leads on to Practice", async ({ page }) => {
  const answers = [];
  let found = 0;
  await rehearse(page, "n=11&chapter=terms", async (where) => {
    const [answer] = await page.getByTestId("term").evaluateAll((all) => all.map((one) => one.dataset.value));
    if (answer) {
      answers.push(answer);
      found += Number(answer.split(",").at(-1));
    }
    if (await page.locator(".products").count()) await expect(page.locator("[data-testid=signature] > :visible"), where).toHaveCount(found);
    await expect(page).not.toHaveTitle(/8/);
  });
  expect(answers).toEqual(expected("terms").filter((row) => row.n === "11").map((row) => [row.i, row.d, row.d_up_to_i, row.term].join()));
  await expect(link(page, "Try any n in Count")).toHaveAttribute("href", "#n=11&i=1");
  await link(page, "Work the sum yourself in Practice").click();
  await expect(page).toHaveURL(/#n=11&i=1&practice=1$/);
});

test("in Practice the lesson gives nothing away", async ({ page }) => {
  const chapters = await rehearse(page, "n=11&practice=1", async (where) => {
    expect(await answersGivenAway(page), where).toEqual([]);
    await expect(page.locator("[data-value]:not([data-testid=slide])")).toHaveCount(0);
  });
  expect(chapters).toEqual(CHAPTERS);
});

test("a clicker blanks the screen, leaves, and comes back to the same click", async ({ page }) => {
  await visit(page, "view=picture&n=11");
  expect(await takes(page, "F5")).toBe(false);
  await link(page, "Lesson").click();
  await page.getByTestId("slide").waitFor();
  for (const key of ["PageDown", "PageDown", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  const address = /#view=lesson&n=11&chapter=moves&slide=x-rule&back=picture$/;
  await expect(page).toHaveURL(address);
  for (const [blank, undo] of [[".", "."], ["b", "PageDown"]]) {
    await page.keyboard.press(blank);
    await expect(page.getByTestId("blank")).toBeInViewport({ ratio: 1 });
    await page.keyboard.press(undo);
    await expect(page.getByTestId("blank")).toHaveCount(0);
  }
  for (const back of ["F5", "Shift+F5"]) {
    await page.keyboard.press("Escape");
    await expect(page).toHaveURL(/#view=picture&n=11$/);
    await page.keyboard.press(back);
    await expect(page).toHaveURL(address);
  }
  await page.reload();
  await button(page, "Leave").click();
  await expect(page).toHaveURL(/#view=picture&n=11$/);
  expect(await takes(page, "F5")).toBe(false);
});

test("Space steps even after a click on Full screen, with no wake lock, and leaving ends full screen", async ({ page }) => {
  await page.addInitScript(() => (navigator.wakeLock.request = () => Promise.reject(new DOMException("refused", "NotAllowedError"))));
  await visit(page, "view=lesson");
  await button(page, "Full screen").click();
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await page.keyboard.press("Space");
  await expect(page).toHaveURL(/slide=group$/);
  expect(await isFullScreen(page)).toBe(true);
  await button(page, "Leave").click();
  await expect.poll(() => isFullScreen(page)).toBe(false);
});

test("Space presses a button that was reached with Tab", async ({ page }) => {
  await visit(page, "view=lesson&slide=rings");
  await button(page, "Leave").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await expect(page).toHaveURL(/slide=outwards$/);
});

test("full screen keeps the screen awake while it lasts", async ({ page }) => {
  await page.addInitScript(() => {
    const mark = (isAwake) => document.documentElement.toggleAttribute("data-awake", isAwake);
    navigator.wakeLock.request = async () => {
      mark(true);
      return { release: async () => mark(false) };
    };
  });
  await visit(page, "view=lesson");
  await expect(page.locator("[data-awake]")).toHaveCount(0);
  for (const count of [1, 0]) {
    await button(page, "Full screen").click();
    await expect(page.locator(":root:fullscreen")).toHaveCount(count);
    await expect(page.locator("[data-awake]")).toHaveCount(count);
  }
});

test("zoom enlarges the words, and the down arrow scrolls a slide before it steps", async ({ page }) => {
  await visit(page, "view=lesson&slide=rings");
  const sizeAt = async (width, height, zoom) => {
    await page.setViewportSize({ width: width / zoom, height: height / zoom });
    return zoom * (await page.locator(".words").evaluate((words) => parseFloat(getComputedStyle(words).fontSize)));
  };
  expect((await sizeAt(1920, 1080, 2)) / (await sizeAt(1920, 1080, 1))).toBeGreaterThan(4 / 3);
  expect((await sizeAt(1280, 720, 1)) / (await sizeAt(1280, 720, 2))).toBeLessThan(2 / 3);
  await page.keyboard.press("ArrowDown");
  expect(await page.getByTestId("slide").evaluate((slide) => slide.scrollTop)).toBeGreaterThan(0);
  await expect(page).toHaveURL(/slide=rings$/);
});

test("the lesson goes on where full screen is refused, and the moment the list of keys has closed", async ({ page }) => {
  await page.addInitScript(() => (Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("refused"))));
  await visit(page, "view=lesson");
  await button(page, "Full screen").click();
  await fromMenu(page, "Chapters", "Keys");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
  await button(page, "Close").evaluate((close) => {
    close.closest("dialog").close();
    close.dispatchEvent(new KeyboardEvent("keydown", { key: " ", bubbles: true }));
  });
  await expect(page).toHaveURL(/slide=group$/);
});

test("typed digits change n on the same slide, and the menu changes chapter and colours", async ({ page }) => {
  await visit(page, "view=lesson&n=11&slide=count");
  await shows(page, { "orbit-count": 8 });
  await page.keyboard.type("26\n");
  await expect(page).toHaveURL(/#view=lesson&n=26&chapter=closing&slide=count$/);
  await shows(page, { "orbit-count": 12 });
  await page.keyboard.press("Space");
  await expect(page).toHaveURL(/slide=swap$/);
  await fromMenu(page, "Chapters", "One base, one orbit");
  await fromMenu(page, "Chapters", "Dark colours");
  await expect(page).toHaveURL(/chapter=tree&theme=dark$/);
  await page.reload();
  await shows(page, { slide: "tree" });
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(21, 23, 27)");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("swipes step, but after a pinch one finger pans", async ({ page, context }) => {
    await visit(page, "view=lesson&chapter=tree");
    const touch = await context.newCDPSession(page);
    const swipe = async (path) => {
      for (const [index, x] of path.entries()) await touch.send("Input.dispatchTouchEvent", { type: index ? "touchMove" : "touchStart", touchPoints: [{ x, y: 250 }] });
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await swipe([300, 240, 150]);
    await expect(page).toHaveURL(/slide=way-out$/);
    await swipe([100, 160, 250]);
    await expect(page).toHaveURL(/slide=one-base$/);
    await touch.send("Emulation.setPageScaleFactor", { pageScaleFactor: 2 });
    await expect(page.getByTestId("slide")).toHaveCSS("touch-action", "auto");
    await settled(page);
    await swipe([180, 120, 40]);
    await expect.poll(() => page.evaluate(() => visualViewport.offsetLeft)).toBeGreaterThan(0);
    await expect(page).toHaveURL(/slide=one-base$/);
  });
});

test("Chapters leads to the argument that 4 divides the count, and Shift+Space goes back", async ({ page }) => {
  await visit(page, "view=lesson&n=11");
  await fromMenu(page, "Chapters", "Does 4 divide the count?");
  await expect(page).toHaveURL(/slide=swap/);
  await page.keyboard.press("Shift+Space");
  await expect(page).toHaveURL(/slide=count/);
});

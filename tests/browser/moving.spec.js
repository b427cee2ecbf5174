// One number, moved through its orbit: in Walk, in Picture, in the lesson and on Count's cards.
import { openAfresh, settled, shows, visit, word } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const MARKS = ["number-in-plane", "number-in-tree"];
const isAt = (page, value) => shows(page, { element: value, "number-in-plane": value, "number-in-tree": value });

/** Whether the middle of a number's mark is within its figure. */
const isInItsFigure = (mark) => {
  const [{ x, y, width, height }, frame] = [mark, mark.closest(".measured")].map((one) => one.getBoundingClientRect());
  const [across, down] = [x + width / 2, y + height / 2];
  return frame.left < across && across < frame.right && frame.top < down && down < frame.bottom;
};

/** Runs in the page: presses y, and gives the length of each mark's way, and how far it bends as a share of that. */
async function waysAfterY(marks) {
  document.querySelector("[data-testid=move-y]").click();
  await new Promise(requestAnimationFrame);
  return marks.map((id) => {
    const mark = document.querySelector(`[data-testid=${id}]`);
    const [motion] = mark.getAnimations();
    motion.pause();
    const points = Array.from({ length: 11 }, (_, tenth) => {
      motion.currentTime = (motion.effect.getComputedTiming().endTime * tenth) / 10.001;
      return mark.getBoundingClientRect();
    });
    const [from, to] = [points[0], points.at(-1)];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const aside = points.map(({ x, y }) => Math.abs((x - from.x) * (to.y - from.y) - (y - from.y) * (to.x - from.x)) / length);
    return { length, bend: Math.max(...aside) / length };
  });
}

test.describe("with motion", () => {
  test.use({ reducedMotion: "no-preference" });

  test("the number travels in both figures: on a curve in the plane, and along an edge of the tree", async ({ page }) => {
    await visit(page, "view=walk&n=11&alpha=1,3");
    const bends = await page.evaluate(waysAfterY, MARKS);
    for (const { length } of bends) expect(length).toBeGreaterThan(30);
    expect(bends[0].bend).toBeGreaterThan(0.1);
    expect(bends[1].bend).toBeLessThan(0.01);
  });

  test("quick presses all count", async ({ page }) => {
    await visit(page, "view=walk&n=11&alpha=1,3");
    for (const id of ["move-x", "move-y", "move-x", "move-y"]) await page.getByTestId(id).dispatchEvent("click");
    await isAt(page, "7,20,3");
  });
});

test("with reduced motion the number jumps", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page, "view=walk&n=11&alpha=1,3");
  await page.getByTestId("move-x").click();
  await isAt(page, "-1,3,4");
  for (const id of MARKS) expect(await page.getByTestId(id).evaluate((mark) => mark.getAnimations().length)).toBe(0);
});

test("the number stays in sight in both figures, wherever it goes", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 390, height: 664 });
  for (const start of ["n=11&alpha=1,-3", "n=1", "n=3&alpha=1,2", "n=1000000000001", "n=11&alpha=999999999999999990,1"]) {
    await openAfresh(page, `view=walk&${start}`);
    for (const key of "xyxyyxyxdd") {
      await page.keyboard.press(key);
      await settled(page);
      for (const id of MARKS) expect(await page.getByTestId(id).evaluate(isInItsFigure), `${id} for ${start}`).toBe(true);
    }
  }
});

test("a point chosen in Picture moves, and is the number that Walk shows", async ({ page }) => {
  await visit(page, "view=picture&n=11&pick=1,3");
  await expect(page.getByRole("checkbox", { name: "fundamental domain" })).not.toBeChecked();
  await page.getByTestId("move-x").click();
  await shows(page, { "number-in-plane": "-1,3,4" });
  await page.getByRole("navigation").getByRole("link", { name: "Walk" }).click();
  await isAt(page, "-1,3,4");
});

test("the lesson's orbit has the buttons, and a clicker still goes on", async ({ page }) => {
  await visit(page, "view=lesson&n=11&slide=orbit");
  await page.getByTestId("move-y").click();
  await shows(page, { "number-in-plane": "3,5,4" });
  await page.keyboard.press("PageDown");
  await expect(page).toHaveURL(/slide=sign/);
});

test("Count's cards show a tree, and stay open while its number goes down to the base", async ({ page }) => {
  for (const open of [() => word(page, "orbit"), () => word(page, "base")]) {
    await openAfresh(page, "n=11");
    await open().click();
    await shows(page, { "number-in-tree": "4,9,3" });
    await page.getByTestId("descend").click();
    await page.keyboard.press("d");
    await shows(page, { "number-in-tree": "1,4,3" });
    await expect(page.getByTestId("descend")).toBeDisabled();
  }
});

test("an orbit's circle and its small tree open that orbit", async ({ page }) => {
  for (const opener of [".y-orbits .badge", ".circles button", "[data-testid=orbit-tree]"]) {
    await openAfresh(page, "n=11&end=1");
    await page.locator(opener).nth(1).click();
    await shows(page, { "number-in-tree": "1,3,4" });
  }
});

test("Count's ending and the lesson's count show up to 16 orbits, and say how many more there are", async ({ page }) => {
  for (const [fragment, trees, more] of [["n=11&end=1", 8], ["view=lesson&n=11&slide=count", 8], ["n=71&end=1", 16, "12 more orbits"]]) {
    await openAfresh(page, fragment);
    await expect(page.getByTestId("orbit-tree")).toHaveCount(trees);
    if (more) await expect(page.locator(".forest")).toContainText(more);
  }
});

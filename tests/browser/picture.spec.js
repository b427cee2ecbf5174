import { button, download, enter, field, isSignature, link, pressAtOnce, settled, shows, valuesOf, visit } from "./support/actions.js";
import { expect, expected, test } from "./support/site.js";

const point = (page, value) => page.locator(`[data-testid="point"][data-value="${value}"]`);

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const distance = (one, other) => Math.hypot(one.x - other.x, one.y - other.y);
const spread = async (page) => distance(await centreOf(point(page, "1,3,4")), await centreOf(point(page, "2,3,5")));

function isInAPlus(value) {
  const [a, b, c] = value.split(",").map(Number);
  return 0 < a && a < b && a < c;
}

for (const fragment of ["n=3", "n=11", "n=11&disk=1", "n=959", "n=959&disk=1"]) {
  test(`${fragment}: the first framing holds all of A⁺, and only A⁺ is inside the triangle`, async ({ page }) => {
    const n = new URLSearchParams(fragment).get("n");
    await visit(page, `view=picture&${fragment}`);
    const values = await valuesOf(page, "point");
    expect(values.filter((value) => !isSignature(value, n))).toEqual([]);
    expect(values.filter(isInAPlus)).toHaveLength(Number(expected("counts")[n - 1].a_plus));
    const places = await page.getByTestId("point").evaluateAll((points) => {
      const [shading, sides] = [".in-wash", ".in-accent"].map((ink) => document.querySelector(`.frame ${ink}`));
      return points.map((point) => {
        const { x, y, width, height } = point.getBBox();
        const frame = point.ownerSVGElement.viewBox.baseVal;
        const at = new DOMPoint(x + width / 2, y + height / 2);
        const isFramed = at.x > 0 && at.x < frame.width && at.y > 0 && at.y < frame.height;
        return { value: point.dataset.value, isFramed, isInside: shading.isPointInFill(at), isOnLine: sides.isPointInStroke(at) };
      });
    });
    expect(places.filter(({ value, isFramed }) => isInAPlus(value) && !isFramed)).toEqual([]);
    // A point under the line that draws a side is seen neither inside nor outside. Few of A⁺ may be there.
    const clear = places.filter(({ isFramed, isOnLine }) => isFramed && !isOnLine);
    expect(clear.filter(({ value, isInside }) => isInside !== isInAPlus(value))).toEqual([]);
    expect(clear.filter(({ isInside }) => isInside).length).toBeGreaterThan(0.8 * values.filter(isInAPlus).length);
    expect(clear.some(({ isInside }) => !isInside)).toBe(true);
  });
}

test("in the disk a y-orbit is equilateral, and y turns each point onto the next", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await visit(page, "view=picture&n=11");
  await button(page, "Disk").click();
  const corners = () => Promise.all(["1,3,4", "2,5,3", "3,4,5"].map((value) => centreOf(point(page, value))));
  const outlines = page.locator(".plane > svg .stroked:is(.c0, .c1, .c2)");
  await expect(outlines).toHaveCount(3);
  const saved = await download(page, button(page, "Save this picture as SVG"));
  expect(saved.text).toContain(await outlines.first().getAttribute("d"));
  const before = await corners();
  expect(distance(before[0], before[1])).toBeGreaterThan(20);
  expect(distance(before[0], before[1])).toBeCloseTo(distance(before[1], before[2]), 0);
  expect(distance(before[0], before[1])).toBeCloseTo(distance(before[2], before[0]), 0);
  await button(page, "Apply y").click();
  await expect.poll(async () => Math.max(...(await corners()).map((at, index) => distance(at, before[(index + 1) % 3])))).toBeLessThan(1);
});

test("mouse and keyboard pan and zoom, and Reset undoes it", async ({ page }) => {
  await visit(page, "view=picture&n=11");
  const home = await centreOf(point(page, "1,3,4"));
  const size = await spread(page);
  await page.mouse.move(home.x, home.y);
  await page.mouse.down();
  await page.mouse.move(home.x + 60, home.y - 20, { steps: 4 });
  await page.mouse.up();
  await expect.poll(async () => distance(await centreOf(point(page, "1,3,4")), { x: home.x + 60, y: home.y - 20 })).toBeLessThan(1);
  await expect(page.locator(".onward")).toHaveCount(0);
  await page.mouse.wheel(0, -100);
  await expect.poll(() => spread(page)).toBeGreaterThan(1.1 * size);
  await button(page, "Reset view").click();
  await expect.poll(() => spread(page)).toBeCloseTo(size, 0);
  await point(page, "1,3,4").press("ArrowLeft");
  await expect(page.locator(".frame")).toBeFocused();
  await expect.poll(async () => (await centreOf(point(page, "1,3,4"))).x).toBeGreaterThan(home.x + 20);
  await page.locator(".frame").press("-");
  await expect.poll(() => spread(page)).toBeLessThan(0.9 * size);
});

test("gestures that come between two renders all count", async ({ page }) => {
  await visit(page, "view=picture&n=11");
  const size = await spread(page);
  await pressAtOnce(page.locator(".frame"), "++");
  await expect.poll(async () => (await spread(page)) / size).toBeCloseTo(2.25, 1);
});

test.describe(() => {
  test.use({ hasTouch: true });

  test("two fingers zoom, and a tap chooses", async ({ page, context }) => {
    await visit(page, "view=picture&n=11");
    const { x, y } = await centreOf(point(page, "1,3,4"));
    const size = await spread(page);
    const touch = await context.newCDPSession(page);
    for (const [type, gap] of [["touchStart", 40], ["touchMove", 50], ["touchMove", 60], ["touchEnd"]]) {
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints: gap ? [{ x: x - gap, y }, { x: x + gap, y }] : [] });
    }
    await expect.poll(async () => (await spread(page)) / size).toBeCloseTo(1.5, 1);
    await point(page, "1,3,4").tap();
    await expect(page).toHaveURL(/pick=1,4/);
  });

  test("one finger scrolls the page up and down, and pans the picture sideways", async ({ page, context }) => {
    await page.setViewportSize({ width: 360, height: 540 });
    await visit(page, "view=picture&n=11");
    const touch = await context.newCDPSession(page);
    async function swipe(right, down, fingers = [0]) {
      const { x, y } = await centreOf(page.locator(".frame"));
      for (let step = 0; step <= 4; step++) {
        const touchPoints = fingers.map((gap) => ({ x: x + gap + (right * step) / 4, y: y + (down * step) / 4 }));
        await touch.send("Input.dispatchTouchEvent", { type: step ? "touchMove" : "touchStart", touchPoints });
      }
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }
    const place = () => point(page, "1,3,4").evaluate((point) => [point.getBBox().x, point.getBBox().y].map(Math.round));
    const [x, y] = await place();
    await swipe(80, 0);
    await expect.poll(place).toEqual([x + 80, y]);
    await swipe(0, -80, [-40, 40]);
    await expect.poll(async () => (await place())[1]).toBeLessThan(y - 70);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    const panned = await place();
    await swipe(0, -120);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await place()).toEqual(panned);
  });
});

test("a point is named, chosen, carried to Count and back, and walked from", async ({ page }) => {
  await visit(page, "view=picture&n=11");
  await point(page, "1,2,6").hover();
  await expect(page.locator(".tag")).toContainText("(1, 2, 6)");
  await point(page, "2,5,3").focus();
  await expect(page.locator(".tag")).toContainText("(2, 5, 3)");
  await page.keyboard.press("Enter");
  await link(page, "Count").click();
  await settled(page);
  await expect(page.locator(".y-orbits .marked")).toHaveText("(2, 5, 3)");
  await button(page, "(1, 4, 3)").click();
  await link(page, "Picture").click();
  await settled(page);
  await shows(page, { "reduced-point": "1,4,3" });
  await expect(point(page, "2,3,5")).not.toHaveClass(/faded/);
  await expect(point(page, "2,5,3")).toHaveClass(/faded/);
  await page.getByRole("radio", { name: "Orbit 1" }).check();
  await shows(page, { "reduced-point": "-1,6,2" });
  await enter(field(page, "Find an orbit"), "(3, 5, 4)");
  await expect(page.getByRole("radio", { name: "Orbit 3" })).toBeChecked();
  await link(page, "In Walk").click();
  await expect(page.locator(".current")).toContainText("(3, 5, 4)");
});

test("a large n is painted on a canvas, which says how much it shows", async ({ page }) => {
  await visit(page, "view=picture&n=1000000007");
  await expect(page.locator(".about")).toContainText(/sample is drawn: [\d,]+ of/);
  const painted = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.filter((byte, index) => index % 4 === 3 && byte).length;
  await expect.poll(() => page.locator("canvas").evaluate(painted)).toBeGreaterThan(5000);
  // This orbit is not in the sample.
  await enter(field(page, "Find an orbit"), "2");
  await expect(page.locator(".onward .badge")).toHaveText("2");
  await expect(page.getByTestId("reduced-point")).toBeInViewport();
  await enter(field(page, "Find an orbit"), "99999999");
  await expect(page.getByTestId("problem")).toContainText("goes up to");
});

test("the picture is saved as SVG and as PNG", async ({ page }) => {
  await visit(page, "view=picture&n=11");
  const svg = await download(page, button(page, "Save this picture as SVG"));
  const png = await download(page, button(page, "Save this picture as PNG"));
  expect([svg.name, png.name]).toEqual(["orbits-11.svg", "orbits-11.png"]);
  const root = await page.evaluate((text) => {
    const { documentElement } = new DOMParser().parseFromString(text, "image/svg+xml");
    return { width: documentElement.getAttribute("width"), errors: documentElement.querySelectorAll("parsererror").length };
  }, svg.text);
  expect(root.errors).toBe(0);
  expect([png.bytes.toString("latin1", 1, 4), png.bytes.readUInt32BE(16)]).toEqual(["PNG", 2 * root.width]);
});

// Takes the README's pictures: two views, and each frame of Play for n = 11 and of a number that then
// moves through an orbit. The clock is stopped, so that a slow machine makes the same frames.
// Usage: node frames.mjs FOLDER
import { launchChromium, settled } from "../../tests/browser/support/instruments.js";
import { host } from "./host.mjs";

const FRAME_MS = 100;
const ENDING_MS = 2400;
const MOVE_MS = 1000;
const MOVES = ["move-x", "move-y", "descend"];
/** While nothing moves, Play is shown so many times faster than a reader would have it. */
const PAUSE_SPEED_UP = 3;
const STILLS = { lesson: "view=lesson&n=11&slide=rings", picture: "view=picture&n=11&pick=1,3" };

const folder = process.argv[2];
const site = await host("dist");
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });

for (const [name, fragment] of Object.entries(STILLS)) {
  await page.goto(`${site.url}#${fragment}`);
  await settled(page);
  await page.screenshot({ path: `${folder}/${name}.png`, animations: "disabled" });
}

/** Runs in the page: moves each animation on, and says whether any is still moving. @param {number} step */
function stepAnimations(step) {
  let isMoving = false;
  for (const motion of document.getAnimations()) {
    motion.currentTime = motion.playState === "paused" ? Number(motion.currentTime) + step : 0;
    motion.pause();
    isMoving ||= Number(motion.currentTime) < Number(motion.effect?.getComputedTiming().endTime);
  }
  return isMoving;
}

await page.goto("about:blank");
await page.clock.install();
await page.goto(site.url);
await settled(page);
await page.clock.pauseAt(Date.now() + 600_000);
await page.getByTestId("play").dispatchEvent("click");

let frame = 1000;
async function takeFrame() {
  await page.waitForTimeout(20);
  const isMoving = await page.evaluate(stepAnimations, FRAME_MS);
  await page.screenshot({ path: `${folder}/${frame++}.png` });
  await page.clock.runFor(isMoving ? FRAME_MS : PAUSE_SPEED_UP * FRAME_MS);
}

/** @param {number} milliseconds */
async function takeFrames(milliseconds) {
  for (let taken = 0; taken < milliseconds; taken += FRAME_MS) await takeFrame();
}

while ((await page.getByTestId("ending").count()) === 0) await takeFrame();
await takeFrames(ENDING_MS);
await page.getByTestId("orbit-tree").nth(2).dispatchEvent("click");
await takeFrames(MOVE_MS);
for (const move of MOVES) {
  await page.getByTestId(move).dispatchEvent("click");
  await takeFrames(MOVE_MS);
}
await page.screenshot({ path: `${folder}/last.png` });
await browser.close();
site.close();

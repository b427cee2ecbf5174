// Photographs Play for n = 11 on a stopped clock, so that a slow machine makes the same frames.
// Usage: node frames.mjs FOLDER
import { launchChromium, settled, watchWorkers } from "../../tests/browser/support/instruments.js";
import { host } from "./host.mjs";

const FRAME_MS = 100;
/** The close of the sum, which starts as Play stops. */
const CLOSING_MS = 4000;

const [folder, site, browser] = [process.argv[2], await host("dist"), await launchChromium()];
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
await page.addInitScript(watchWorkers);
await page.clock.install();
await page.goto(site.url);
await settled(page);
await page.clock.pauseAt(Date.now() + 600_000);
await page.getByTestId("play").dispatchEvent("click");

for (let frame = 1000, closingMs = 0; closingMs < CLOSING_MS; frame++) {
  await page.waitForTimeout(20);
  await page.evaluate((step) => {
    for (const motion of document.getAnimations()) {
      motion.currentTime = motion.playState === "paused" ? Number(motion.currentTime) + step : 0;
      motion.pause();
    }
  }, FRAME_MS);
  await page.screenshot({ path: `${folder}/${frame}.png` });
  await page.clock.runFor(FRAME_MS);
  if ((await page.getByTestId("play").innerText()) === "Play") closingMs += FRAME_MS;
}
await page.screenshot({ path: `${folder}/last.png` });
await browser.close();
site.close();

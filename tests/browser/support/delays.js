// Holding back a file, a request or an answer, so that a test does not race the page.
import { visit } from "./actions.js";

/** Keeps back the files that match, until the returned function is called. */
export async function holdBack(page, pattern) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => held.then(() => route.continue()));
  return release;
}

/** Lets the lane's first worker report progress but not finish, so that a fast machine cannot beat the click on Cancel. */
export const withholdFirstAnswer = (page, lane) =>
  page.addInitScript((lane) => {
    window.Worker = class extends Worker {
      constructor(...all) {
        super(...all);
        if (this !== window.workers.find((worker) => worker.lane === lane)) return;
        this.addEventListener("message", (event) => window.isFinal(event.data) && event.stopImmediatePropagation());
      }
    };
  }, lane);

/** Opens the page, then keeps back further requests to a lane until `window.release()`. */
export async function openHolding(page, lane) {
  await visit(page);
  await page.evaluate((lane) => {
    const held = [];
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (this.lane === lane && message instanceof Uint8Array) held.push(() => post.call(this, message));
      else post.call(this, message);
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      held.forEach((send) => send());
    };
  }, lane);
}

/** Makes every answer of a worker come late. */
export const delayAnswers = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      setTimeout(() => post.call(this, message), message instanceof Uint8Array ? 150 : 0);
    };
  });

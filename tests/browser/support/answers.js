// What Practice must keep from a student who is working n = 11.
import { announced } from "./actions.js";

/** A signature, with or without spaces as a formula's text has none; the count; and |A⁺|. */
const ANSWERS = /\([−-]?\d+,\s*[−-]?\d+,\s*[−-]?\d+\)|8\s*orbits|9\s*signatures/g;

export const answersIn = (text) => text.match(ANSWERS) ?? [];

/** The answers in the title and in the page, whether on screen or not. */
export async function answersGivenAway(page) {
  await announced(page);
  const text = `${await page.title()} ${await page.locator("#app").textContent()}`;
  return answersIn(text);
}

/** Practice with work in its address: at a first miss, at the walk's working, and finished. */
export const PRACTICE_WORK = ["1bu1t6mz6x9s", "1bu1t1eg6jcr0q10u4w9r4u5g3g2w2k1x3mz3x25n", "1bu1t6x1egyucn0t10j9x4l9v4r5v3q2g2w2k2t5x6uzzx2di"].map((work) => `n=11&practice=1&work=${work}`);

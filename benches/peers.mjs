// The native peers. Each returns its answer and its times in milliseconds, start-up left out.
import { execFileSync } from "node:child_process";

/** @typedef {{ answer: number, times: number[] }} Timed */

/** @param {string} output @returns {Timed} */
function parse(output) {
  const [answer, ...times] = output.trim().split("\n").map(Number);
  return { answer, times };
}

/** What a new gp prints. @param {string} input @returns {string} */
export const runGp = (input) => execFileSync("gp", ["-q", "-f", "-s", "512M"], { input, encoding: "utf8" }).trim();

/**
 * A new gp for each run, since it would keep a table of class numbers from one to the next.
 * @param {string} expression @param {number} runs @param {number} [repeats] for work too quick for gp's clock @returns {Timed}
 */
function gp(expression, runs, repeats = 1) {
  const input = `t = getwalltime(); for(j = 1, ${repeats}, r = ${expression}); t = getwalltime() - t; print(r); print(t / ${repeats}.)`;
  const run = () => parse(runGp(input));
  const results = Array.from({ length: runs }, run);
  return { answer: results[0].answer, times: results.flatMap((result) => result.times) };
}

/** @param {number} discriminant @param {number} runs @returns {Timed} */
function flintForms(discriminant, runs) {
  return parse(execFileSync("target/reduced_forms", [String(discriminant), String(runs)], { encoding: "utf8" }));
}

/**
 * The time is for qfb_reduced_forms(−4n) alone. It lists only primitive forms, so the number of
 * orbits also needs each discriminant −4n/f², and those calls are not timed.
 * @param {number} n @param {number} runs @returns {Timed}
 */
export function flintOrbits(n, runs) {
  const { answer, times } = flintForms(-4 * n, runs);
  let forms = answer;
  for (let f = 2; f * f <= 4 * n; f++) {
    const size = (4 * n) / (f * f);
    if (size % 4 === 0 || size % 4 === 3) forms += flintForms(-size, 1).answer;
  }
  return { answer: 2 * forms, times };
}

/** Twice h(−4n), which is the number of orbits for square-free n ≢ 3 (mod 4). @param {number} n @param {number} runs @returns {Timed} */
export const pariClassNumber = (n, runs) => gp(`2 * qfbclassno(${-4 * n})`, runs, 100);

/** @param {number} n @param {number} runs @returns {Timed} */
export const pariSum = (n, runs) =>
  gp(`sum(i = 1, ${n} \\ 2, my(D = divisors(i^2 + ${n})); #D - 2 * (if(setsearch(D, i), setsearch(D, i), setsearch(D, i, 1) - 1)))`, runs);

/**
 * The orbits of all n up to `last`, added up. Hurwitz's class number weighs the forms of n = k² by ½
 * and of n = 3k² by ⅓, so each is rounded up.
 * @param {number} last @param {number} runs @returns {Timed}
 */
export const pariRange = (last, runs) => gp(`sum(n = 1, ${last}, 2 * ceil(qfbhclassno(4 * n)))`, runs);

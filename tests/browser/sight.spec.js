// The sweep is only as good as its two checks, so each is given pages with known faults.
import { expect, test } from "@playwright/test";
import { sightOf, textFaults } from "./support/sight.js";

const SOUND_TEXT = "<p>one</p><p>two</p><p>three</p><p>four</p><p>five</p>";
const at = (left, top) => `position:absolute;left:${left}px;top:${top}px;margin:0;white-space:nowrap`;

const PAGES = [
  ["sound text", "", []],
  ["a box that scrolls", '<div style="height:20px;overflow:auto"><p>six</p><p>seven</p></div>', []],
  ["text on text", `<p style="${at(300, 50)}">under</p><p style="${at(310, 54)}">over</p>`, ["“over” lies on “under”"]],
  ["text that is clipped", '<p style="width:20px;overflow:hidden">unabridged</p>', ["cut off: unabridged"]],
  ["text under a box", `<p style="${at(300, 50)}">hidden</p><div style="${at(290, 40)};width:99px;height:40px;background:white"></div>`, ["covered: hidden"]],
  ["text off the left edge", `<p style="${at(-20, 400)}">stranded</p>`, ["out of reach: stranded"]],
  ["a page that is too wide", '<div style="width:1392px;height:1px"></div>', ["the page scrolls sideways, to 1400"]],
];

for (const [name, html, faults] of PAGES) {
  test(`textFaults judges ${name}`, async ({ page }) => {
    await page.setContent(`<!doctype html>${SOUND_TEXT}${html}`);
    expect(await textFaults(page)).toEqual(faults);
  });
}

test("textFaults does not pass an empty page", async ({ page }) => {
  expect(await textFaults(page)).toEqual(["the page has no text"]);
});

test("sightOf tells what is in the window from what is below it, clipped or covered", async ({ page }) => {
  await page.setContent(`<!doctype html>
    <div><b>seen</b></div>
    <div style="${at(0, 2000)}"><b>below</b></div>
    <div style="width:20px;overflow:hidden"><b>clipped</b></div>
    <div style="${at(300, 50)}"><b>covered</b></div><p style="${at(290, 40)};width:30px;height:40px"></p>`);
  expect(await sightOf(page, "b")).toEqual({ seen: ["seen"], hidden: ["below", "clipped", "covered"] });
});

// What a reader can see without scrolling.

/** Those of `selector` that are cut off by the window or by a box around them, or covered. */
export const outOfSight = (page, selector) =>
  page.locator(selector).evaluateAll((all) =>
    all
      .filter((one) => {
        const { left, top, right, bottom } = one.getBoundingClientRect();
        const [x, y] = [(left + right) / 2, (top + bottom) / 2];
        const edges = [[left + 2, y], [right - 2, y], [x, top + 2], [x, bottom - 2]];
        return !edges.every((point) => one.parentElement.contains(document.elementFromPoint(...point)));
      })
      .map((one) => one.dataset.value ?? one.textContent),
  );

export const THE_LINK = "[data-testid=signature][data-state=lit], [data-testid=pair], [data-testid=running-total], [data-testid=play]";

// The page's views. `address.spec.js` checks this list against the page's own links.

/** Each view's key in an address, the label of its link, and a part that shows once it is drawn. */
export const VIEWS = [
  { key: "count", label: "Count", part: '[data-testid="y-orbit"]' },
  { key: "picture", label: "Picture", part: '[data-testid="point"]' },
  { key: "walk", label: "Walk", part: '[data-testid="number-in-tree"]' },
  { key: "classes", label: "Classes", part: ".group-table" },
  { key: "table", label: "Table", part: "tbody tr" },
  { key: "paper", label: "Paper", part: ".statement math" },
  { key: "lesson", label: "Lesson", part: ".words p:first-of-type" },
];

/** The lesson has no tabs, and so no link onward to another view. */
export const TABS = VIEWS.filter(({ key }) => key !== "lesson");

// The styles take their sizes from scale.css, and use nothing that our oldest browsers lack.
const FROM_THE_SCALE = ["inherit", /var\(--type-/];
/** Type that scales with its figure. */
const FROM_A_FIGURE = [/var\(--(em|height)\)/];
const BREAKPOINTS = {
  // A phone, a narrow window, and one that is not very wide.
  "max-width": ["38.99rem", "57.99rem", "74.99rem"],
  "min-width": ["39rem", "58rem"],
  // A very short window, and a short one.
  "max-height": ["18rem", "32rem"],
  "min-height": ["18.01rem", "32.01rem"],
  "/aspect-ratio/": ["1/1"],
};
const OLDEST_BROWSERS = ["chrome 111", "firefox 121", "safari 16.4", "ios_saf 16.4"];
/** A browser that lacks one of these skips it, and loses nothing. */
const HARMLESS = ["at-rules.page", "at-rules.page.size", ...["forced-color-adjust", "overflow-anchor", "scrollbar-width", "text-size-adjust", "text-wrap"].map((name) => `properties.${name}`)];

export default {
  plugins: ["stylelint-browser-compat"],
  rules: {
    "declaration-property-value-allowed-list": { "/^font(-size)?$/": [...FROM_THE_SCALE, ...FROM_A_FIGURE] },
    "media-feature-name-value-allowed-list": BREAKPOINTS,
    "media-feature-range-notation": "prefix",
    "plugin/browser-compat": [true, { browserslist: OLDEST_BROWSERS, allow: { features: HARMLESS, prefix: true, flagged: false, partialImplementation: true } }],
  },
  overrides: [{ files: ["**/scale.css"], rules: { "declaration-property-value-allowed-list": null, "media-feature-name-value-allowed-list": null } }],
};

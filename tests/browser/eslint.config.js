// For all the project's JavaScript. Paths are from the root, where scripts/test runs it.
import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  // Tests and the benchmark run in Node, and hand functions to the page.
  { ignores: ["static/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["static/**"], languageOptions: { sourceType: "script", globals: { ...globals.browser, wasm_bindgen: "readonly" } } },
];

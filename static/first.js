// Runs before the rest of the page is read. It shows that scripts do run, notes what a policy blocks, and asks for the
// program, so that the network is not idle while the styles are read.
"use strict";

document.documentElement.classList.add("scripted");
window.violations = [];
addEventListener("securitypolicyviolation", (violation) => window.violations.push(violation));
if (document.currentScript?.dataset.src) {
  window.earlyDownload = fetch(document.currentScript.dataset.src);
  // boot.js reports a failure.
  window.earlyDownload.catch(() => {});
}

// Runs before the rest of the page is read: it shows that scripts do run, and notes what a policy blocks.
"use strict";

document.getElementById("no-scripts")?.remove();
window.violations = [];
addEventListener("securitypolicyviolation", (violation) => window.violations.push(violation));

// Says so when a request in the background fails, and keeps the keyboard's place when its button is swapped away.
"use strict";

document.addEventListener("htmx:afterRequest", ({ detail }) => {
  const warning = detail.target.closest("section")?.querySelector(".offline");
  if (warning) warning.hidden = Boolean(detail.successful);
});

document.addEventListener("htmx:beforeSwap", ({ detail }) => {
  if (detail.shouldSwap && detail.target.contains(document.activeElement)) detail.target.focus({ preventScroll: true });
});

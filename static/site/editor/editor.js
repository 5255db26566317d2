// Keeps the result in step with the inputs. `data-result` is "current", "stale" or, before any result, "empty".

import { enliven } from "./drawing.js";
import { addFirstRow, goTo, hideIdle, holderAt, isChanged, showFaults } from "./fields.js";
import { keepingPlace, replaceParts } from "./parts.js";
import { place } from "./placing.js";
import { placeWalls } from "./plan.js";
import { guard } from "./saving.js";
import { NoAnswer, post } from "./server.js";

const TYPING_MS = 180;
const ADVICE_MS = 300;
const ANALYSIS_MS = 700;
const RETRY_MS = 5000;

const editor = document.querySelector(".editor");
const form = editor.querySelector("[data-input-form]");
const pane = editor.querySelector(".outcome");
const touched = new WeakSet();
let wasRefused = "unsaved" in editor.dataset || form.querySelector(".fault") !== null;
// Counts changes. An answer to any but the last is dropped.
let change = 0;
let shapeChanged = false;
let timer;
let shownParts;
let advising = Promise.resolve();

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function outdate() {
  change += 1;
  editor.toggleAttribute("data-waiting", true);
  clearTimeout(timer);
}

function schedule(delay) {
  outdate();
  timer = setTimeout(update, delay);
}

function show(checked, parts) {
  keepingPlace(pane, () => {
    if (checked || editor.dataset.result !== "empty") editor.dataset.result = checked ? "current" : "stale";
    editor.toggleAttribute("data-waiting", false);
    // While an analysis is awaited, the same answer comes again and again.
    if (JSON.stringify(parts) !== shownParts) replaceParts(editor, parts);
    shownParts = JSON.stringify(parts);
  });
  redrawPlaced();
  const announcer = editor.querySelector("[data-announcer]");
  const words = checked ? pane.querySelector("[data-announce]").dataset.announce : "No result for these inputs.";
  if (announcer.textContent !== words) announcer.textContent = words;
}

async function update() {
  const asked = change;
  let answer;
  try {
    answer = await post(form.dataset.preview, form);
  } catch (error) {
    if (!(error instanceof NoAnswer)) throw error;
    if (asked !== change) return;
    show(false, { obstacles: error.message });
    timer = setTimeout(update, RETRY_MS);
    return;
  }
  if (asked !== change) return;
  showFaults(form, answer.faults, (holder) => !wasRefused && !touched.has(holder));
  // A half-typed number stops some of the rules, and fields must not come and go with each key.
  if (answer.checked || shapeChanged || editor.dataset.result === "empty") hideIdle(form, answer.idle);
  shapeChanged = false;
  show(answer.checked, answer.parts);
  if (!answer.checked) return;
  editor.querySelector("#fault-summary")?.remove();
  if (answer.analysing) timer = setTimeout(update, ANALYSIS_MS);
  else advise();
}

// It takes many checks, so it follows the update, and one request waits for another.
function advise() {
  const asked = change;
  const places = [...pane.querySelectorAll("[data-advice]")];
  if (!places.length) return;
  keepingPlace(pane, () => {
    for (const place of places) place.innerHTML = '<p class="help busy">Finding which inputs would help most…</p>';
  });
  advising = Promise.all([advising, pause(ADVICE_MS)]).then(async () => {
    if (asked !== change) return;
    const answer = await post(form.dataset.advice, form).catch(() => ({}));
    if (asked !== change) return;
    keepingPlace(pane, () => {
      for (const place of places) place.innerHTML = answer.advice?.[place.dataset.advice] ?? "";
    });
  });
}

form.addEventListener("input", ({ target }) => {
  if (target !== form) touched.add(target.closest("[data-field]") ?? target);
  const isTyping = target.type === "text";
  shapeChanged ||= !isTyping;
  schedule(isTyping ? TYPING_MS : 0);
});
pane.addEventListener("click", async ({ target }) => {
  if (!target.matches("button[data-again]")) return;
  outdate();
  // The update says so if the server does not answer.
  await post(form.dataset.again, form).catch(() => {});
  schedule(0);
});
editor.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#field-']");
  const path = link?.hash.slice("#field-".length);
  const holder = path && holderAt(form, path);
  if (!holder) return;
  event.preventDefault();
  goTo(holder);
  if ("firstRow" in link.dataset) addFirstRow(holder);
});
// On a slow line, the form can be typed in before this script has come.
const changedEarly = [...form.elements].find(isChanged);
if (changedEarly) editor.toggleAttribute("data-unsaved", true);
enliven(editor.querySelector(".drawing"), form);
const redrawPlaced = (editor.querySelector("[data-turn]") ? placeWalls : place)(editor.querySelector(".drawing"), form, outdate);
guard(editor, form, () => {
  wasRefused = true;
  schedule(0);
});
if (changedEarly) changedEarly.dispatchEvent(new Event("input", { bubbles: true }));
else if (editor.querySelector(".status.analysing")) update();
else advise();

// Adds and removes rows, and shows each field only while it applies.
// The server decides the same again (Record.settle in ec6web/forms/fields.py), and alone judges the values.
"use strict";

const GIVEN = "<given>";

const own = (holder, selector) =>
  [...holder.querySelectorAll(selector)].filter((part) => part.closest("[data-field]") === holder);
const rowsOf = (holder) => own(holder, "[data-row]");
const controlOf = (holder) => own(holder, "select, input:not([type=hidden])")[0];

function stateOf(holder) {
  const { kind, default: usual } = holder.dataset;
  if (kind === "rows" || kind === "parameters") return rowsOf(holder).length ? "true" : "";
  const control = controlOf(holder);
  if (kind === "group") return !control || control.checked ? "true" : "";
  if (control.type === "checkbox") return String(control.checked);
  const text = control.value.trim() || usual;
  const number = Number(text.replace(",", "."));
  return text && kind === "number" && Number.isFinite(number) ? String(number) : text;
}

function applies(holders, name, asking = []) {
  const { dataset } = holders.get(name);
  if ("withheld" in dataset) return false;
  if (asking.includes(name)) return true;
  return Object.entries(JSON.parse(dataset.when ?? "{}")).every(([other, states]) => {
    const sibling = holders.get(other);
    if (!sibling) return true;
    const state = applies(holders, other, [...asking, name]) ? stateOf(sibling) : sibling.dataset.default;
    return states.includes(state) || (state !== "" && states.includes(GIVEN));
  });
}

function settle(form) {
  const holders = new Map([...form.querySelectorAll("[data-field]")].map((holder) => [holder.dataset.field, holder]));
  for (const [name, holder] of holders) {
    holder.hidden = !applies(holders, name);
    const controls = holder.matches("fieldset") ? [holder] : own(holder, "input, select");
    for (const control of controls) control.disabled = holder.hidden;
    for (const inner of own(holder, "[data-inner]")) inner.hidden = inner.disabled = !stateOf(holder);
  }
  limitRows(form);
}

function limitRows(form) {
  for (const holder of form.querySelectorAll("[data-least]")) {
    const count = rowsOf(holder).length;
    for (const button of own(holder, "[data-add]")) button.disabled = count >= (Number(holder.dataset.most) || Infinity);
    for (const button of own(holder, "[data-remove]")) button.disabled = count <= Number(holder.dataset.least);
  }
}

function addRow(holder) {
  const [template] = own(holder, "template");
  const key = Math.max(-1, ...rowsOf(holder).map((row) => Number(row.dataset.row))) + 1;
  own(holder, "[data-rows]")[0].insertAdjacentHTML("beforeend", template.innerHTML.replaceAll(template.dataset.key, key));
  rowsOf(holder).at(-1).querySelector("select:enabled, input:enabled:not([type=hidden])")?.focus();
}

for (const form of document.querySelectorAll("[data-input-form]")) {
  limitRows(form);
  form.addEventListener("input", () => settle(form));
  form.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-add], [data-remove]");
    if (!button) return;
    const holder = button.closest("[data-field]");
    const adding = button.matches("[data-add]");
    if (adding) addRow(holder);
    else button.closest("[data-row]").remove();
    form.dispatchEvent(new Event("input"));
    if (!adding) own(holder, "[data-add]")[0].focus();
  });
}

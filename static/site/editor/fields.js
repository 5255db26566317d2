// Finds a field by its path in the data, and shows what the server says of it.

export const own = (holder, selector) =>
  [...holder.querySelectorAll(selector)].filter((part) => part.closest("[data-field]") === holder);
const named = (form, name) => form.querySelector(`[data-field="${CSS.escape(name)}"]`);

export const controlOf = (holder) => document.getElementById(`field-${holder.dataset.field}`);
export const labelOf = (holder) => holder.querySelector("label, legend").textContent.trim();

export function isChanged(control) {
  if (control.options) return control.selectedIndex !== Math.max(0, [...control.options].findIndex((option) => option.defaultSelected));
  if (control.type === "checkbox") return control.checked !== control.defaultChecked;
  return control.type === "text" && control.value !== control.defaultValue;
}

// A path counts rows from 0, but a row keeps its key when one before it is removed.
export function holderAt(form, path) {
  const keys = [];
  for (const step of path.split(".")) {
    const rows = /^\d+$/.test(step) && named(form, keys.join("."));
    keys.push(rows ? own(rows, "[data-row]")[step]?.dataset.row : step);
  }
  return named(form, keys.join("."));
}

// The unticked box of the group that holds this field, if there is one.
export function switchFor(holder) {
  const group = holder.closest("[data-inner][hidden]")?.closest("[data-field]");
  return group && controlOf(group);
}

export function unfold(holder) {
  for (let fold = holder.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

export function showInputs() {
  document.querySelector(".widen input").checked = false;
}

export function goTo(holder) {
  showInputs();
  unfold(holder);
  const control = controlOf(holder);
  control.focus({ preventScroll: true });
  control.select?.();
  holder.scrollIntoView({ block: "center" });
}

export function addFirstRow(holder) {
  if (!own(holder, "[data-row]").length) own(holder, "[data-add]")[0].click();
}

// `isExpected` is true of a field that is empty only because nobody has come to it yet.
export function showFaults(form, faults, isExpected) {
  const shown = new Map();
  for (const fault of faults) {
    const holder = holderAt(form, fault.path);
    if (holder && !(fault.is_blank && isExpected(holder))) shown.set(holder, fault.html);
  }
  for (const holder of form.querySelectorAll("[data-field]")) {
    const [list] = own(holder, ".faults");
    if (!shown.has(holder) && !list.hasChildNodes()) continue;
    const fresh = document.createRange().createContextualFragment(shown.get(holder) ?? "");
    if (!list.hasChildNodes()) unfold(holder);
    list.replaceChildren(...fresh.querySelectorAll(".fault"));
    const control = controlOf(holder);
    if (!control.matches("fieldset")) control.ariaInvalid = shown.has(holder) ? "true" : null;
  }
}

export function hideIdle(form, paths) {
  const idle = new Set(paths.map((path) => holderAt(form, path)));
  for (const holder of form.querySelectorAll("[data-field]")) {
    holder.toggleAttribute("data-idle", idle.has(holder) && !holder.contains(document.activeElement));
  }
}

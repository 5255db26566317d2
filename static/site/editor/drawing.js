// A shape with `data-edits` stands for that field. A list's shape opens its choices, and any other goes to the field.

import { controlOf, goTo, holderAt, labelOf, switchFor } from "./fields.js";

export function enliven(card, form) {
  const part = card.querySelector("[data-part]");
  const menu = card.querySelector("[role=menu]");
  const shapes = () => [...part.querySelectorAll("[data-edits]")];
  let openAt = -1;

  // While its group is switched off, a field stands at what the drawing implies.
  const implied = (shape, holder) => (switchFor(holder) ? JSON.parse(shape.dataset.implied ?? "{}") : {});
  const valueOf = (shape, holder) => implied(shape, holder)[shape.dataset.edits] ?? controlOf(holder).value;

  function name() {
    part.querySelector("svg")?.setAttribute("role", "group");
    for (const shape of shapes()) {
      const holder = holderAt(form, shape.dataset.edits);
      if (!holder) continue;
      const chosen = [...(controlOf(holder).options ?? [])].find((option) => option.value === valueOf(shape, holder));
      const title = shape.appendChild(document.createElementNS(shape.namespaceURI, "title"));
      title.textContent = chosen ? `${labelOf(holder)}: ${chosen.text}` : labelOf(holder);
      // The rest are a short cut for the pointer: the keyboard has the field itself.
      const attributes = chosen ? { role: "button", tabindex: 0, "aria-haspopup": "menu" } : { "aria-hidden": true };
      for (const [attribute, value] of Object.entries(attributes)) shape.setAttribute(attribute, value);
    }
  }

  function choose(shape, holder, value) {
    for (const [path, start] of Object.entries(implied(shape, holder))) controlOf(holderAt(form, path)).value = start;
    const group = switchFor(holder);
    if (group) group.checked = true;
    controlOf(holder).value = value;
    controlOf(holder).dispatchEvent(new Event("input", { bubbles: true }));
  }

  function close() {
    shapes()[openAt]?.focus({ preventScroll: true });
    menu.hidden = true;
  }

  function open(shape) {
    const holder = holderAt(form, shape.dataset.edits);
    if (!holder) return;
    if (!controlOf(holder).options) return goTo(holder);
    const items = [...controlOf(holder).options].map((option) => {
      const item = Object.assign(document.createElement("button"), { type: "button", textContent: option.text, tabIndex: -1 });
      Object.assign(item, { role: "menuitemradio", ariaChecked: String(option.value === valueOf(shape, holder)) });
      item.addEventListener("click", () => {
        close();
        choose(shape, holder, option.value);
      });
      return item;
    });
    menu.replaceChildren(...items);
    Object.assign(menu, { ariaLabel: labelOf(holder), hidden: false });
    const [at, room] = [shape, card].map((element) => element.getBoundingClientRect());
    menu.style.left = `${Math.max(0, Math.min(at.left + at.width / 2 - room.left, room.width - menu.offsetWidth))}px`;
    menu.style.top = `${at.top + at.height / 2 - room.top}px`;
    openAt = shapes().indexOf(shape);
    (menu.querySelector("[aria-checked=true]") ?? items[0]).focus();
  }

  part.addEventListener("replaced", name);
  part.addEventListener("click", ({ target }) => target.dataset.edits && open(target));
  part.addEventListener("keydown", (event) => {
    if (!event.target.dataset.edits || !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    open(event.target);
  });
  menu.addEventListener("keydown", (event) => {
    const items = [...menu.children];
    const here = items.indexOf(event.target);
    const next = { ArrowDown: here + 1, ArrowUp: here - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) items.at(next % items.length).focus();
    else if (["Escape", "Tab"].includes(event.key)) close();
    else return;
    event.preventDefault();
  });
  // Safari gives a button no focus on a click, which would close the menu under the pointer.
  menu.addEventListener("mousedown", (event) => event.preventDefault());
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (!menu.contains(relatedTarget)) menu.hidden = true;
  });
  name();
}

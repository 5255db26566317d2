// Replaces parts of the page, and leaves the reader where they were.

// What tells an element from its fellows, before and after.
const NAMING = ["data-edits", "href"];

export function replaceParts(editor, parts) {
  keepingPlace(editor.querySelector(".outcome"), () => {
    for (const [name, html] of Object.entries(parts)) replace(editor.querySelector(`[data-part="${name}"]`), html);
  });
}

export function keepingPlace(pane, change) {
  const top = pane.getBoundingClientRect().top;
  const sheet = pane.querySelector(".paper");
  const isReading = pane.scrollTop > 0 && sheet.getBoundingClientRect().top < top + pane.clientHeight / 2;
  const rows = isReading ? [...sheet.querySelectorAll("[data-line]")] : [];
  // Several, since a change of input can take lines off the sheet.
  const marks = rows
    .map((row) => [`[data-line="${CSS.escape(row.dataset.line)}"]`, row.getBoundingClientRect().top])
    .filter(([, at]) => at >= top && at < top + pane.clientHeight);
  if (isReading) marks.push([".paper", sheet.getBoundingClientRect().top]);
  const scrolled = pane.scrollTop;
  change();
  const mark = marks.find(([selector]) => pane.querySelector(selector));
  if (mark) pane.scrollTop += pane.querySelector(mark[0]).getBoundingClientRect().top - mark[1];
  else pane.scrollTop = scrolled;
}

function replace(part, html) {
  const focused = part.contains(document.activeElement) ? selectorsOf(document.activeElement) : null;
  const folds = new Map([...part.querySelectorAll("[data-keep]")].map((fold) => [fold.dataset.keep, fold.open]));
  const across = part.firstElementChild?.scrollLeft;
  part.innerHTML = html;
  for (const fold of part.querySelectorAll("[data-keep]")) fold.open ||= folds.get(fold.dataset.keep) ?? false;
  if (across) part.firstElementChild.scrollLeft = across;
  part.dispatchEvent(new Event("replaced"));
  if (focused) {
    const again = part.querySelector(focused.exact) ?? part.querySelector(focused.kind) ?? part.closest("[tabindex]");
    again?.focus({ preventScroll: true });
  }
}

function selectorsOf(element) {
  const name = NAMING.find((attribute) => element.hasAttribute(attribute));
  const kind = name ? `[${name}="${CSS.escape(element.getAttribute(name))}"]` : element.localName;
  // Two shapes can edit one field.
  const place = [...element.parentElement.querySelectorAll(`:scope > ${kind}`)].indexOf(element) + 1;
  return { kind, exact: `:nth-child(${place} of ${kind})` };
}

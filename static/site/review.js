// Sets comments beside the steps of a sheet, and ticks all members at once. The pages also work without it.
"use strict";

function pickAll(all) {
  const boxes = [...all.form.querySelectorAll("[name=members]:enabled")];
  const follow = () => {
    all.checked = boxes.every((box) => box.checked);
    all.indeterminate = !all.checked && boxes.some((box) => box.checked);
  };
  all.addEventListener("change", () => boxes.forEach((box) => (box.checked = all.checked)));
  all.form.addEventListener("change", follow);
  all.hidden = false;
  follow();
}

function markUp(margin) {
  const paper = margin.previousElementSibling;
  const form = document.getElementById("new-comment");
  const rows = new Map([...paper.querySelectorAll("[data-line]")].map((row) => [row.dataset.line, row]));
  const rowOf = (card) => rows.get(card === form ? form.elements.line.value : card.dataset.beside);
  const topOf = (element) => element?.getBoundingClientRect().top ?? -1e9;

  function align() {
    const cards = [...margin.querySelectorAll(".thread")].sort((a, b) => topOf(rowOf(a)) - topOf(rowOf(b)));
    const isBeside = margin.offsetLeft > paper.offsetLeft;
    const gap = parseFloat(getComputedStyle(margin).rowGap);
    let free = topOf(margin);
    cards.forEach((card, place) => {
      const space = isBeside ? Math.max(0, topOf(rowOf(card)) - free) : 0;
      Object.assign(card.style, { order: place, marginTop: `${space}px` });
      free += space + card.offsetHeight + gap;
    });
  }

  function choose() {
    rows.forEach((row) => row.classList.toggle("chosen", row === rowOf(form)));
    align();
  }

  margin.querySelectorAll("[data-beside]:not(.resolved)").forEach((card) => rowOf(card)?.classList.add("queried"));
  if (form) {
    for (const option of form.elements.line.options) {
      const mark = Object.assign(document.createElement("button"), { className: "mark", textContent: "+" });
      // The form's own list serves the keyboard, which would otherwise stop at every step.
      mark.tabIndex = -1;
      mark.setAttribute("aria-label", `Comment on ${option.text}`);
      mark.addEventListener("click", () => {
        option.selected = true;
        choose();
        form.elements.text.focus();
      });
      rows.get(option.value)?.lastElementChild.append(mark);
    }
    form.elements.line.addEventListener("change", () => {
      choose();
      form.scrollIntoView({ block: "nearest" });
    });
  }
  const sizes = new ResizeObserver(align);
  [paper, ...margin.children].forEach((element) => sizes.observe(element));
  document.fonts.ready.then(() => {
    align();
    margin.querySelector(":target")?.scrollIntoView({ block: "center" });
  });
}

document.querySelectorAll("[data-pick-all]").forEach(pickAll);
document.querySelectorAll(".marked-up > .margin").forEach(markUp);

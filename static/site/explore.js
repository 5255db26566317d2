// Ticks or clears a whole list of units or mortars.
document.addEventListener("click", (event) => {
  const list = event.target.closest("[data-tick-all]")?.closest("fieldset");
  const boxes = [...(list?.querySelectorAll("input[type=checkbox]") ?? [])];
  const tick = boxes.some((box) => !box.checked);
  for (const box of boxes) box.checked = tick;
});

// A range belongs to the input that it was typed for.
document.addEventListener("change", ({ target }) => {
  if (target.name === "key") target.form.elements.low.value = target.form.elements.high.value = "";
});

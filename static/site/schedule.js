// The schedule's ticks, and moving a row by its grip with the arrow keys, a mouse or a finger.
"use strict";

(() => {
  const byId = (id) => document.getElementById(id);
  const ticksIn = (holder) => [...holder.querySelectorAll("input[name=member]")];
  const scopeOf = (master) => master.closest("tbody") ?? byId("schedule");
  const announce = (words) => (byId("schedule-news").textContent = words);
  let lastTick = null;
  let saving = Promise.resolve();

  function showTicks() {
    const count = ticksIn(byId("schedule")).filter((tick) => tick.checked).length;
    byId("ticked-count").textContent = count ? ` · ${count} chosen` : "";
    for (const button of document.querySelectorAll("[data-for-ticked]")) button.disabled = !count;
    for (const master of document.querySelectorAll("[data-tick-all]")) {
      const ticks = ticksIn(scopeOf(master));
      master.checked = ticks.every((tick) => tick.checked);
      master.indeterminate = !master.checked && ticks.some((tick) => tick.checked);
    }
  }

  document.addEventListener("click", ({ target, shiftKey }) => {
    if (!target.matches("#schedule input[type=checkbox]")) return;
    let followers = [];
    if (target.matches("[data-tick-all]")) {
      followers = ticksIn(scopeOf(target));
    } else {
      const ticks = ticksIn(byId("schedule"));
      const ends = [ticks.indexOf(lastTick), ticks.indexOf(target)];
      if (shiftKey && ends[0] >= 0) followers = ticks.slice(Math.min(...ends), Math.max(...ends) + 1);
      lastTick = target;
    }
    for (const tick of followers) tick.checked = target.checked;
    showTicks();
  });

  // The neighbour is what moves, since a row that is taken out and put back loses the focus and the pointer.
  function step(row, down) {
    const neighbour = down ? row.nextElementSibling : row.previousElementSibling;
    if (neighbour) row[down ? "before" : "after"](neighbour);
    return Boolean(neighbour);
  }

  function save(row) {
    const form = byId("schedule");
    const body = new URLSearchParams({
      csrfmiddlewaretoken: form.elements.csrfmiddlewaretoken.value,
      member: row.dataset.member,
      before: row.nextElementSibling?.dataset.member ?? "",
    });
    const news = `${row.querySelector("th a").textContent} is now at place ${row.sectionRowIndex + 1}.`;
    // One after another, so that they arrive in order.
    saving = saving
      .then(() => fetch(form.dataset.move, { method: "POST", body, keepalive: true }))
      .then((response) => (response.status === 204 ? announce(news) : Promise.reject()))
      .catch(() => (byId("move-failed").hidden = false));
  }

  document.addEventListener("keydown", (event) => {
    // Enter on a tick would press the form's first button.
    if (event.key === "Enter" && event.target.matches("#schedule input")) event.preventDefault();
    if (!event.target.matches(".grip button") || !["ArrowUp", "ArrowDown"].includes(event.key)) return;
    event.preventDefault();
    const row = event.target.closest("tr");
    if (step(row, event.key === "ArrowDown")) save(row);
    row.scrollIntoView({ block: "nearest" });
  });

  document.addEventListener("pointerdown", ({ target: grip, pointerId, button }) => {
    if (!grip.matches(".grip button") || button) return;
    const row = grip.closest("tr");
    const start = row.sectionRowIndex;
    const middle = (other) => other && other.getBoundingClientRect().top + other.offsetHeight / 2;
    grip.setPointerCapture(pointerId);
    row.classList.add("moving");
    grip.onpointermove = ({ clientY }) => {
      while (clientY > (middle(row.nextElementSibling) ?? Infinity)) step(row, true);
      while (clientY < (middle(row.previousElementSibling) ?? -Infinity)) step(row, false);
    };
    grip.onpointerup = grip.onpointercancel = () => {
      grip.onpointermove = grip.onpointerup = grip.onpointercancel = null;
      row.classList.remove("moving");
      if (row.sectionRowIndex !== start) save(row);
    };
  });

  document.addEventListener("htmx:afterSwap", ({ detail }) => {
    if (detail.target.id !== "schedule") return;
    showTicks();
    announce(byId("shown-count").textContent);
  });
  showTicks();
})();

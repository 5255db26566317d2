// Openings and posts, placed on the elevation. The form's fields are the only record of where they are.
// Their grips lie over the drawing and not in it, so that a new drawing takes neither the focus nor the pointer.

import { STEP, moved, resized, started } from "./boxes.js";
import { controlOf, goTo, holderAt, own, unfold } from "./fields.js";

const LISTS = { openings: "Opening", wind_posts: "Post" };
const SIDES = ["n", "e", "s", "w", "ne", "se", "sw", "nw"];
const ARROWS = { ArrowLeft: [-STEP, 0], ArrowRight: [STEP, 0], ArrowUp: [0, STEP], ArrowDown: [0, -STEP] };
const LEAST_DRAG_PX = 3;

const holderOf = (row, name) => row.querySelector(`[data-field$=".${name}_mm"]`);
const isPost = (row) => !holderOf(row, "width");

// `onDrag` is told when the fields start to change, since they are only sent at the drop. Gives a function that redraws.
export function place(card, form, onDrag) {
  const [layer, tools] = [".placed", ".placing"].map((selector) => card.querySelector(selector));
  const grips = new Map();
  const rowsIn = (list) => own(holderAt(form, list), "[data-row]");
  let wall;

  function boxOf(row) {
    const read = (name) => Number(controlOf(holderOf(row, name)).value.replace(/\s/g, "").replace(",", ".") || NaN);
    if (isPost(row)) return { x: read("x"), y: 0, width: 0, height: wall.height };
    return { x: read("x"), y: read("y"), width: read("width"), height: read("height") };
  }

  function write(row, box) {
    const before = boxOf(row);
    for (const [name, value] of Object.entries(box)) {
      if (value !== before[name] && holderOf(row, name)) controlOf(holderOf(row, name)).value = value;
    }
    redraw();
  }

  function send(row) {
    controlOf(holderOf(row, "x")).dispatchEvent(new Event("input", { bubbles: true }));
    tools.querySelector("[role=status]").textContent = grips.get(row).ariaLabel;
  }

  function reveal(row) {
    unfold(row);
    // On a narrow screen the page itself would scroll, away from the drawing.
    if (form.scrollHeight > form.clientHeight) row.scrollIntoView({ block: "nearest" });
  }

  function drag(row, grip, start) {
    const [box, room, sides] = [boxOf(row), layer.getBoundingClientRect(), start.target.dataset.sides];
    let isDragging = false;
    grip.setPointerCapture(start.pointerId);
    grip.onpointermove = ({ clientX, clientY }) => {
      const [right, down] = [clientX - start.clientX, clientY - start.clientY];
      if (!isDragging && Math.hypot(right, down) < LEAST_DRAG_PX) return;
      if (!isDragging) onDrag();
      isDragging = true;
      const [across, up] = [(right / room.width) * wall.length, (-down / room.height) * wall.height];
      write(row, sides ? resized(box, sides, across, up, wall) : moved(box, across, up, wall));
    };
    grip.onlostpointercapture = () => {
      grip.onpointermove = grip.onlostpointercapture = null;
      if (isDragging) send(row);
      reveal(row);
    };
  }

  function press(row, event) {
    const step = ARROWS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey || (!step && !["Enter", " "].includes(event.key))) return;
    event.preventDefault();
    if (!step) return goTo(holderOf(row, "x"));
    write(row, event.shiftKey && !isPost(row) ? resized(boxOf(row), "ne", ...step, wall) : moved(boxOf(row), ...step, wall));
    send(row);
  }

  function gripFor(row) {
    const grip = Object.assign(document.createElement("button"), { type: "button", className: isPost(row) ? "post" : "opening" });
    grip.setAttribute("aria-describedby", "placing-help");
    for (const sides of isPost(row) ? [] : SIDES) grip.appendChild(document.createElement("span")).dataset.sides = sides;
    grip.addEventListener("pointerdown", (event) => event.button || drag(row, grip, event));
    grip.addEventListener("keydown", (event) => press(row, event));
    grips.set(row, grip);
    return layer.appendChild(grip);
  }

  function draw(row, name) {
    const grip = grips.get(row) ?? gripFor(row);
    const { x, y, width, height } = boxOf(row);
    const share = (part, whole) => `${(100 * part) / whole}%`;
    grip.hidden = !Number.isFinite(x + y + width + height);
    Object.assign(grip.style, { left: share(x, wall.length), bottom: share(y, wall.height), height: share(height, wall.height) });
    if (!isPost(row)) grip.style.width = share(width, wall.length);
    grip.ariaLabel = isPost(row) ? `${name}, ${x} mm from the left` : `${name}, ${width} by ${height} mm, ${x} from the left and ${y} up`;
    grip.dataset.figures = isPost(row) ? `${name} at ${x}` : `${width} × ${height} at ${x}, ${y}`;
    grip.classList.toggle("refused", row.querySelector(".fault") !== null);
  }

  function redraw() {
    const outline = card.querySelector("[data-outline]");
    layer.hidden = tools.hidden = !outline;
    if (!outline) return;
    wall = { length: Number(outline.dataset.lengthMm), height: Number(outline.dataset.heightMm) };
    const [at, room] = [outline, card].map((element) => element.getBoundingClientRect());
    const pixels = { left: at.left - room.left - card.clientLeft, top: at.top - room.top - card.clientTop, width: at.width, height: at.height };
    for (const [name, value] of Object.entries(pixels)) layer.style[name] = `${value}px`;
    for (const [row, grip] of grips) if (!row.isConnected && grips.delete(row)) grip.remove();
    for (const [list, word] of Object.entries(LISTS)) rowsIn(list).forEach((row, index) => draw(row, `${word} ${index + 1}`));
  }

  function add(kind) {
    const list = kind === "post" ? "wind_posts" : "openings";
    const [adder] = own(holderAt(form, list), "[data-add]");
    if (adder.disabled) return goTo(holderAt(form, list));
    const others = [...grips].filter(([, grip]) => !grip.hidden).map(([row]) => boxOf(row));
    adder.click();
    const row = rowsIn(list).at(-1);
    write(row, started(kind, others, wall));
    send(row);
    // A post's section is the engineer's to give.
    if (kind === "post") return goTo(row.querySelector("[data-field]:has(input[aria-required]:placeholder-shown)"));
    reveal(row);
    grips.get(row).focus({ preventScroll: true });
  }

  tools.addEventListener("click", ({ target }) => target.dataset.place && add(target.dataset.place));
  form.addEventListener("input", redraw);
  new ResizeObserver(redraw).observe(card.querySelector("[data-part]"));
  return redraw;
}

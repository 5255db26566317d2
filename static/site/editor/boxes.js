// Where an opening or a post goes. A box is { x, y, width, height } in mm from the wall's lower left corner.

export const STEP = 50;
const WINDOW = { y: 900, width: 1200, height: 1200 };
const DOOR = { y: 0, width: 900, height: 2100 };

const snapped = (value) => Math.round(value / STEP) * STEP;
const within = (value, low, high) => Math.max(low, Math.min(value, high));

// What is not dragged keeps its typed value, on the step or off it.
export function moved(box, across, up, wall) {
  const along = (from, by, low, high) => (Math.abs(by) < STEP / 2 ? from : within(snapped(from + by), low, high));
  const margin = box.width ? 0 : STEP;
  return { ...box, x: along(box.x, across, margin, wall.length - box.width - margin), y: along(box.y, up, 0, wall.height - box.height) };
}

// `sides` holds those that move, of n, e, s and w.
export function resized(box, sides, across, up, wall) {
  function span(from, size, by, lowMoves, highMoves, most) {
    if (Math.abs(by) < STEP / 2) return [from, size];
    const low = lowMoves ? within(snapped(from + by), 0, from + size - STEP) : from;
    const high = highMoves ? within(snapped(from + size + by), from + STEP, most) : from + size;
    return [low, Number((high - low).toFixed(3))];
  }
  const [x, width] = span(box.x, box.width, across, sides.includes("w"), sides.includes("e"), wall.length);
  const [y, height] = span(box.y, box.height, up, sides.includes("s"), sides.includes("n"), wall.height);
  return { x, y, width, height };
}

// In the middle of the longest stretch that is clear, and smaller than usual if it must be.
export function started(kind, others, wall) {
  let reached = 0;
  let clear = [0, 0];
  for (const { x, width } of [...others.toSorted((a, b) => a.x - b.x), { x: wall.length, width: 0 }]) {
    if (x - reached > clear[1] - clear[0]) clear = [reached, x];
    reached = Math.max(reached, x + width);
  }
  const middle = (clear[0] + clear[1]) / 2;
  if (kind === "post") return { x: snapped(middle) };
  const usual = kind === "door" ? DOOR : WINDOW;
  const width = within(snapped((clear[1] - clear[0]) / 2), STEP, usual.width);
  const y = Math.min(usual.y, snapped(wall.height / 3));
  const height = within(snapped((wall.height - y) * 0.9), STEP, usual.height);
  return { x: Math.max(0, snapped(middle - width / 2)), y, width, height };
}

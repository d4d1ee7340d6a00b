// Zooms and pans. The server draws each view afresh, so that its axes and labels stay true.
import { byId } from "./dom.js";
import { LEAST_DRAG, metresPerPixel, pointedAt } from "./plane.js";
import { fit, rangeAsked, scene, showRange } from "./scene.js";

/**
 * @typedef {import("./server.js").Point} Point
 * @typedef {import("./server.js").Box} Box
 */

const STEP = 1.5;
/** In pixels of the wheel: about one notch for each step. */
const WHEEL = 120;

const stage = byId("stage", HTMLElement);

/** @param {Box} range @returns {Point} */
function centre([left, bottom, right, top]) {
  return [(left + right) / 2, (bottom + top) / 2];
}

/** A shaft or a beam has no toolbar, and so no way back. */
function movableRange() {
  return byId("toolbar", HTMLElement).hidden || !scene.frame ? null : rangeAsked();
}

/** @param {number} steps inward @param {Point | null} about keeps its place on the screen; the middle, if null */
export function zoom(steps, about) {
  const range = movableRange();
  if (!range) return;
  const [x, y] = about ?? centre(range);
  const share = STEP ** -steps;
  const [left, bottom, right, top] = range;
  showRange(
    [x + (left - x) * share, y + (bottom - y) * share, x + (right - x) * share, y + (top - y) * share],
    steps > 0,
  );
}

/** @param {Box} range @param {Point} by in metres */
function pan([left, bottom, right, top], [x, y]) {
  showRange([left + x, bottom + y, right + x, top + y], true);
}

/** By tenths of the view. @param {Point} way */
export function panBy([x, y]) {
  const range = movableRange();
  if (range) pan(range, [(x * (range[2] - range[0])) / 10, (y * (range[3] - range[1])) / 10]);
}

/** Brings a point to the middle, unless it is in view. @param {Point} point */
export function reveal([x, y]) {
  const range = movableRange();
  if (!range || (x > range[0] && y > range[1] && x < range[2] && y < range[3])) return;
  pan(range, [x - centre(range)[0], y - centre(range)[1]]);
}

/** @type {{range: Box, pressed: Point, metres: number} | null} */
let sheet = null;

/** The sheet follows the pointer until it is let go. @param {PointerEvent} event */
export function takeSheet(event) {
  const range = movableRange();
  const magnified = byId("overlay", SVGSVGElement).getScreenCTM()?.a;
  if (!range || !scene.frame || !magnified) return;
  sheet = { range, pressed: [event.clientX, event.clientY], metres: metresPerPixel(scene.frame) / magnified };
  stage.setPointerCapture(event.pointerId);
}

stage.addEventListener("pointermove", (event) => {
  if (!sheet) return;
  const [x, y] = [sheet.pressed[0] - event.clientX, event.clientY - sheet.pressed[1]];
  if (Math.hypot(x, y) >= LEAST_DRAG) pan(sheet.range, [x * sheet.metres, y * sheet.metres]);
});
stage.addEventListener("lostpointercapture", () => {
  sheet = null;
});

// A pinch on a touchpad comes as the wheel with Ctrl. The wheel alone scrolls to the results.
stage.addEventListener(
  "wheel",
  (event) => {
    if (!scene.frame || !movableRange() || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (event.buttons === 0) zoom(Math.max(-1, Math.min(1, -event.deltaY / WHEEL)), pointedAt(scene.frame, event));
  },
  { passive: false },
);

byId("fit", HTMLElement).addEventListener("click", fit);

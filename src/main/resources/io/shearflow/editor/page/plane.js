// Between the screen, the figure's pixels and the section's metres; the grid; and what lies under the pointer.
import { byId } from "./dom.js";
import { scene } from "./scene.js";

/**
 * @typedef {import("./server.js").Point} Point
 * @typedef {import("./server.js").Frame} Frame
 * @typedef {{kind: "point" | "wall" | "force", index: number}} Part
 */

/** In pixels: how near the pointer must come to a point and to a wall, and the finest grid that is picked unasked. */
const POINT_REACH = 9;
const WALL_REACH = 7;
const FINEST = 6;

/** In pixels: a press that moves less is a click. */
export const LEAST_DRAG = 4;

export const gridField = byId("grid", HTMLInputElement);

/** @param {Frame} frame */
export function metresPerPixel({ area, range }) {
  return (range[2] - range[0]) / (area[2] - area[0]);
}

/** @param {Frame} frame @param {Point} point @returns {Point} */
export function toPixels(frame, [x, y]) {
  const scale = metresPerPixel(frame);
  return [frame.area[0] + (x - frame.range[0]) / scale, frame.area[3] - (y - frame.range[1]) / scale];
}

/** No further out than the frame. @param {Frame} frame @param {MouseEvent} event @returns {Point} */
export function pointedAt(frame, event) {
  const toFigure = byId("overlay", SVGSVGElement).getScreenCTM()?.inverse();
  const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toFigure);
  const scale = metresPerPixel(frame);
  return inside(frame, [frame.range[0] + (x - frame.area[0]) * scale, frame.range[1] + (frame.area[3] - y) * scale]);
}

/** @param {Frame} frame @param {Point} point @returns {Point} */
export function inside(frame, [x, y]) {
  const margin = POINT_REACH * metresPerPixel(frame);
  const [left, bottom, right, top] = frame.range;
  return [Math.min(Math.max(x, left + margin), right - margin), Math.min(Math.max(y, bottom + margin), top - margin)];
}

/** The least of 1, 2 and 5 times a power of ten that is at least this. @param {number} size */
export function roundUp(size) {
  const decade = 10 ** Math.floor(Math.log10(size));
  return tidy(decade * ([1, 2, 5].find((each) => each * decade >= size) ?? 10));
}

/** Without the round-off of binary fractions. @param {number} value */
export function tidy(value, figures = 12) {
  return Number(value.toPrecision(figures));
}

/** In the file's unit. @param {Frame} frame */
export function usualStep(frame) {
  return roundUp((FINEST * metresPerPixel(frame)) / (scene.sketch?.metres ?? 1));
}

/** In metres. @param {Frame} frame */
export function gridStep(frame) {
  const typed = Number(gridField.value.replace(",", "."));
  return (typed > 1e-9 && typed < 1e9 ? typed : usualStep(frame)) * (scene.sketch?.metres ?? 1);
}

/** @param {Frame} frame @param {Point} point @returns {Point} */
export function onGrid(frame, [x, y]) {
  const step = gridStep(frame);
  return [step * Math.round(x / step), step * Math.round(y / step)];
}

/** As the file would give it. @param {Point} point */
export function written(point) {
  return `[${point.map((each) => tidy(each / (scene.sketch?.metres ?? 1), 7)).join(", ")}]`;
}

/** @param {Point} a @param {Point} b */
export function distance(a, b) {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** @param {Point} point @param {Point[]} line */
function distanceToLine([x, y], line) {
  return Math.min(
    ...line.map((to, i) => {
      const from = line[i - 1] ?? to;
      const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
      const share = Math.min(1, Math.max(0, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0));
      return distance([x, y], [from[0] + share * dx, from[1] + share * dy]);
    }),
  );
}

/** The index of the least, if it is within reach; otherwise −1. @param {number[]} distances @param {number} reach */
function nearest(distances, reach) {
  const least = Math.min(...distances);
  return least <= reach ? distances.indexOf(least) : -1;
}

/** @param {Frame} frame @param {Point} at */
export function pointNear(frame, at) {
  return nearest(
    (scene.sketch?.points ?? []).map((point) => (point.shown ? distance(at, point.at) : Infinity)),
    POINT_REACH * metresPerPixel(frame),
  );
}

/** @param {Frame} frame @param {Point} at */
export function wallNear(frame, at) {
  const distances = (scene.sketch?.walls ?? []).map((wall) =>
    Math.min(...wall.pieces.map((piece) => distanceToLine(at, piece))),
  );
  return nearest(distances, WALL_REACH * metresPerPixel(frame));
}

/** The loads of the case that is shown. */
export function loads() {
  return scene.sketch?.cases[scene.loadCase];
}

/** @param {Frame} frame @param {Point} at @returns {Part | null} */
export function partAt(frame, at) {
  const force = loads()?.at;
  const point = pointNear(frame, at);
  const wall = wallNear(frame, at);
  if (point >= 0) return { kind: "point", index: point };
  if (force && distance(at, force) <= POINT_REACH * metresPerPixel(frame)) return { kind: "force", index: 0 };
  return wall >= 0 ? { kind: "wall", index: wall } : null;
}

/** Null for a wall, and for a part that has gone. @param {Part} part */
export function positionOf(part) {
  return (
    (part.kind === "force" ? loads()?.at : part.kind === "point" ? scene.sketch?.points[part.index]?.at : null) ?? null
  );
}

/**
 * What a click means: a typed point; or else a point of the grid, which the server moves onto any wall within `reach`.
 * @typedef {{at: Point, reach: number}} Aim
 * @param {Frame} frame
 * @param {Point} at
 * @returns {Aim}
 */
export function aimAt(frame, at) {
  const point = scene.sketch?.points[pointNear(frame, at)];
  const snapped = point?.at ?? onGrid(frame, at);
  return {
    at: snapped,
    reach: wallNear(frame, at) < 0 ? 0 : distance(at, snapped) + WALL_REACH * metresPerPixel(frame),
  };
}

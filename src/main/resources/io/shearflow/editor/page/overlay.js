// Draws over the server's figure: the grid, what can be grabbed, and the pen.
import { byId, shape } from "./dom.js";
import { gridStep, loads, metresPerPixel, positionOf, toPixels, written } from "./plane.js";
import { scene } from "./scene.js";

/**
 * @typedef {import("./server.js").Point} Point
 * @typedef {import("./server.js").Frame} Frame
 * @typedef {import("./plane.js").Part} Part
 */

/** In pixels. A finer grid still snaps, but is not drawn. */
const FINEST_DRAWN = 4;

const overlay = byId("overlay", SVGSVGElement);
const parts = byId("parts", SVGGElement);

/** @param {Frame} frame @param {Point[][]} lines */
function path(frame, lines) {
  return lines
    .map(
      (line) =>
        `M${line
          .map((point) =>
            toPixels(frame, point)
              .map((each) => each.toFixed(2))
              .join(" "),
          )
          .join("L")}`,
    )
    .join("");
}

/** @param {Frame} frame @param {Point} at @param {number} r @param {Record<string, string | number>} more */
function ring(frame, at, r, more) {
  const [cx, cy] = toPixels(frame, at);
  return shape("circle", { cx, cy, r, ...more });
}

/** The part's name, as it is spoken and shown. @param {Part} part */
export function nameOf(part) {
  const at = positionOf(part);
  if (part.kind === "wall") {
    const wall = scene.sketch?.walls[part.index];
    return `Wall${wall?.name ? ` '${wall.name}'` : ""}, line ${wall?.line}`;
  }
  const point = scene.sketch?.points[part.index];
  const where = at ? written(at) : "";
  return part.kind === "force"
    ? `Shear force at ${where}`
    : `${point?.name ? `Node ${point.name}` : "Point"} at ${where}, line ${point?.line}`;
}

/** @param {Part} part */
function focusable(part) {
  return { tabindex: 0, role: "button", "aria-label": nameOf(part), "data-part": `${part.kind} ${part.index}` };
}

/** @param {EventTarget | null} target @returns {Part | null} */
export function partOf(target) {
  const [kind, index] = (target instanceof SVGElement && target.dataset.part?.split(" ")) || [];
  return kind === "point" || kind === "wall" || kind === "force" ? { kind, index: Number(index) } : null;
}

/** Or on the drawing, if the part is not to be seen. @param {Part | null} part */
export function focusOn(part) {
  const element = part && parts.querySelector(`[data-part="${part.kind} ${part.index}"]`);
  (element instanceof SVGElement ? element : byId("stage", HTMLElement)).focus({ preventScroll: true });
}

/** After the sketch or the picture has changed. @param {Part | null} chosen takes the focus, if any part had it */
export function drawParts(chosen) {
  const { frame, sketch } = scene;
  const focused = partOf(document.activeElement);
  overlay.setAttribute("viewBox", document.querySelector("#figure figure svg")?.getAttribute("viewBox") ?? "0 0 1 1");
  byId("window", SVGGElement).setAttribute("clip-path", document.getElementById("crop") ? "url(#crop)" : "none");
  const force = loads()?.at;
  parts.replaceChildren(
    ...(frame && sketch
      ? [
          shape("path", { class: "typed", d: path(frame, sketch.lines) }),
          ...sketch.walls.map((wall, index) =>
            shape("path", { class: "typed", d: path(frame, wall.pieces), ...focusable({ kind: "wall", index }) }),
          ),
          ...(force ? [ring(frame, force, 5, { class: "force", ...focusable({ kind: "force", index: 0 }) })] : []),
          ...sketch.points.flatMap((point, index) =>
            point.shown
              ? [
                  ring(frame, point.at, point.boom ? 2.5 : 3.5, {
                    class: "point",
                    ...focusable({ kind: "point", index }),
                  }),
                ]
              : [],
          ),
          ...scene.faults.map((at) => ring(frame, at, 9, { class: "fault" })),
        ]
      : []),
  );
  if (focused) focusOn(chosen);
}

/** @param {Frame} frame */
function grid(frame) {
  const step = gridStep(frame);
  const pitch = step / metresPerPixel(frame);
  if (pitch < FINEST_DRAWN) return [];
  const [left, bottom, right, top] = frame.range;
  /** @type {Point[][]} */
  const rows = [];
  for (let y = step * Math.ceil(bottom / step); y < top; y += step)
    rows.push([
      [step * Math.ceil(left / step), y],
      [right, y],
    ]);
  return [shape("path", { class: "grid", d: path(frame, rows), "stroke-dasharray": `0 ${pitch}` })];
}

/** @param {{gridded: boolean, chosen: Part | null, pen: Point | null, from: Point | null}} marks */
export function drawMarks({ gridded, chosen, pen, from }) {
  const { frame } = scene;
  const under = [];
  const over = [];
  if (frame) {
    if (gridded) under.push(...grid(frame));
    const at = chosen && positionOf(chosen);
    const wall = chosen?.kind === "wall" ? scene.sketch?.walls[chosen.index] : null;
    if (at) under.push(ring(frame, at, 4, { class: "chosen" }));
    if (wall) under.push(shape("path", { class: "chosen", d: path(frame, wall.pieces) }));
    for (const point of [pen, from]) if (point) over.push(ring(frame, point, 6, { class: "pen" }));
    if (pen && from) over.push(shape("path", { class: "pen", d: path(frame, [[from, pen]]) }));
  }
  byId("under", SVGGElement).replaceChildren(...under);
  byId("over", SVGGElement).replaceChildren(...over);
}

// Turns the pointer and the keys on the drawing into gestures.
import { byId, tell } from "./dom.js";
import { drag, edit, settled } from "./edits.js";
import { focusField, inspect, newBoomArea, remove } from "./inspector.js";
import { drawMarks, drawParts, focusOn, partOf } from "./overlay.js";
import {
  aimAt,
  distance,
  gridField,
  gridStep,
  inside,
  LEAST_DRAG,
  loads,
  metresPerPixel,
  onGrid,
  partAt,
  pointedAt,
  positionOf,
  usualStep,
  written,
} from "./plane.js";
import { hold, pinCase, scene, sketched, watch } from "./scene.js";
import { hideTip, showTip } from "./tip.js";
import { panBy, reveal, takeSheet, zoom } from "./zoom.js";

/**
 * @typedef {import("./server.js").Point} Point
 * @typedef {import("./server.js").Frame} Frame
 * @typedef {import("./plane.js").Part} Part
 * @typedef {import("./plane.js").Aim} Aim
 * @typedef {import("./inspector.js").Tool} Tool
 */

/** @type {Record<string, Tool>} */
const SHORTCUTS = { v: "select", w: "wall", b: "boom", s: "shear" };
/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
/** @type {Record<string, number>} */
const ZOOMS = { "+": 1, "=": 1, "-": -1 };

const stage = byId("stage", HTMLElement);

/** @type {Tool} */
let tool = "select";
/** @type {Part | null} */
let chosen = null;
/** Where a click would land. @type {Aim | null} */
let pen = null;
/** Where the next wall starts. A click that is still waiting its turn keeps the line that it was made on. @type {{start: Aim | null}} */
let line = { start: null };
/** @type {{part: Part, frame: Frame, pressed: Point, from: Point | null, others: Point[], step: ReturnType<typeof drag> | null, last: string} | null} */
let grab = null;

let counted = "";

function paint() {
  const { frame, sketch } = scene;
  drawMarks({
    gridded: tool !== "select" || Boolean(grab?.step),
    chosen,
    pen: pen?.at ?? null,
    from: line.start?.at ?? null,
  });
  inspect(tool, chosen, removeChosen);
  stage.classList.toggle("drawing", tool !== "select" && frame !== null);
  stage.classList.toggle("framed", frame !== null);
  byId("toolbar", HTMLElement).hidden = sketch?.cases.length === 0;
  byId("unit", HTMLElement).textContent = sketch?.unit ?? "";
  byId("position", HTMLElement).textContent = pen ? written(pen.at) : "";
  gridField.placeholder = frame ? String(usualStep(frame)) : "";
}

/** @param {Tool} next */
export function takeTool(next) {
  tool = next;
  for (const radio of byId("tools", HTMLElement).querySelectorAll("input")) radio.checked = radio.value === next;
  pen = null;
  letGo();
}

/** After the text has changed by other means, an index may mean another part. */
export function letGo() {
  chosen = null;
  line = { start: null };
  grab = null;
  paint();
}

function removeChosen() {
  if (chosen) remove(chosen);
  stage.focus({ preventScroll: true });
  hideTip();
  letGo();
}

/** @param {Aim} aim */
function sent(aim) {
  return [...aim.at, aim.reach];
}

/** @param {() => Aim} aim asked once the clicks before it are in the sketch, since it may land on what they drew */
function click(aim) {
  const obstacle = tool === "shear" && loads() ? null : scene.sketch?.obstacle;
  if (obstacle) return tell(obstacle);
  hold();
  const drawn = line;
  if (tool === "wall") edit(() => drawTo(drawn, aim()));
  else if (tool === "boom") edit(() => ({ do: "set-boom", at: sent(aim()), area: newBoomArea() }));
  else {
    edit(() => {
      const given = loads()?.shear_x || loads()?.shear_y;
      return { do: "set-loads", case: pinCase(), at: aim().at, shear_y: given ? null : scene.sketch?.usualForce };
    });
  }
}

/** The line goes on until it meets a wall, or its end is clicked again. @param {typeof line} drawn @param {Aim} to */
function drawTo(drawn, to) {
  const from = drawn.start;
  const repeated = from !== null && distance(from.at, to.at) === 0;
  drawn.start = from !== null && (repeated || to.reach > 0) ? null : to;
  paint();
  return from && !repeated ? { do: "draw-wall", from: sent(from), to: sent(to) } : null;
}

/** @param {Part} part @param {Point | null} from @param {Aim} to @param {Point} by @returns {import("./server.js").Form} */
function moved(part, from, to, by) {
  if (part.kind === "wall") return { do: "move-wall", wall: part.index, by };
  return part.kind === "force"
    ? { do: "set-loads", case: pinCase(), at: to.at }
    : { do: "move-point", from, to: sent(to) };
}

/** @param {NonNullable<typeof grab>} held @param {PointerEvent} event */
function dragTo(held, event) {
  const at = pointedAt(held.frame, event);
  if (held.step === null && distance(at, held.pressed) < LEAST_DRAG * metresPerPixel(held.frame)) return;
  held.step ??= drag();
  const other = held.others.find((point) => distance(point, at) < 2 * LEAST_DRAG * metresPerPixel(held.frame));
  const to = {
    at: other ?? onGrid(held.frame, at),
    reach: Math.min(gridStep(held.frame) * 0.7, 2 * LEAST_DRAG * metresPerPixel(held.frame)),
  };
  const form = moved(held.part, held.from, to, onGrid(held.frame, [at[0] - held.pressed[0], at[1] - held.pressed[1]]));
  if (JSON.stringify(form) !== held.last) held.step(form);
  held.last = JSON.stringify(form);
  pen = held.part.kind === "wall" ? null : to;
  hideTip();
}

stage.addEventListener("pointerdown", (event) => {
  const { frame } = scene;
  if (!frame || !(event.target instanceof SVGElement)) return;
  if (event.button === 1) takeSheet(event);
  if (event.button !== 0) return;
  const pressed = pointedAt(frame, event);
  if (tool !== "select") return click(() => aimAt(frame, pressed));
  chosen = partAt(frame, pressed);
  if (chosen) {
    hold();
    const from = positionOf(chosen);
    const others = (scene.sketch?.points ?? [])
      .map((point) => point.at)
      .filter((at) => !from || distance(at, from) > 0);
    grab = { part: chosen, frame, pressed, from, others, step: null, last: "" };
    stage.setPointerCapture(event.pointerId);
  } else takeSheet(event);
  paint();
});

stage.addEventListener("pointermove", (event) => {
  const { frame } = scene;
  if (grab) dragTo(grab, event);
  else {
    const at = frame && pointedAt(frame, event);
    const part = frame && at && tool === "select" ? partAt(frame, at) : null;
    pen = frame && at && tool !== "select" ? aimAt(frame, at) : null;
    stage.classList.toggle("grabbing", part !== null);
    if (tool === "select")
      showTip(
        part,
        event.target instanceof Element ? event.target.closest(".wall") : null,
        event.clientX,
        event.clientY,
      );
  }
  paint();
});

stage.addEventListener("lostpointercapture", () => {
  grab = null;
  pen = null;
  if (chosen) focusOn(chosen);
  paint();
});

stage.addEventListener("pointerleave", () => {
  if (tool !== "select") pen = null;
  hideTip();
  paint();
});

stage.addEventListener("focusin", (event) => {
  const part = partOf(event.target);
  if (!part || !(event.target instanceof Element) || tool !== "select") return;
  chosen = part;
  const box = event.target.getBoundingClientRect();
  if (event.target.matches(":focus-visible")) showTip(part, null, box.x + box.width / 2, box.y + box.height / 2);
  paint();
});
stage.addEventListener("focusout", hideTip);

/** As for the pointer, but that a point a whole step away would hold the pen for ever. @param {Frame} frame @param {Point} at */
function penAt(frame, at) {
  const aim = aimAt(frame, at);
  return distance(aim.at, at) < gridStep(frame) / 2 ? aim : { at, reach: 0 };
}

/** @param {Frame} frame @param {Point} way @param {number} steps */
function arrow(frame, way, steps) {
  const size = steps * gridStep(frame);
  /** @type {(at: Point) => Point} */
  const beyond = (at) => [at[0] + way[0] * size, at[1] + way[1] * size];
  const part = chosen;
  hold();
  if (tool !== "select") {
    pen = penAt(frame, onGrid(frame, inside(frame, beyond(pen?.at ?? line.start?.at ?? [0, 0]))));
    paint();
  } else if (part) {
    edit(() => {
      const from = positionOf(part);
      return moved(part, from, { at: beyond(from ?? [0, 0]), reach: 0 }, beyond([0, 0]));
    });
  } else panBy([way[0] * steps, way[1] * steps]);
}

/** What a zoom keeps in its place. */
function focus() {
  return pen?.at ?? (chosen && positionOf(chosen));
}

// Only a key takes the choice out of view. A pan that does so is meant.
stage.addEventListener("keyup", async (event) => {
  if (event.key !== "Tab" && !ARROWS[event.key]) return;
  await settled();
  await sketched();
  const at = chosen && positionOf(chosen);
  if (at) reveal(at);
});

stage.addEventListener("keydown", (event) => {
  const { frame } = scene;
  const way = ARROWS[event.key];
  const steps = ZOOMS[event.key];
  const shortcut = SHORTCUTS[event.key];
  if (!frame || event.ctrlKey || event.metaKey || event.altKey) return;
  if (way) arrow(frame, way, event.shiftKey ? 5 : 1);
  else if (steps) {
    if (!grab) zoom(steps, focus());
  } else if (shortcut) {
    stage.focus({ preventScroll: true });
    takeTool(shortcut);
  } else if (event.key === "Escape") {
    if (grab?.step) grab.step(moved(grab.part, grab.from, { at: grab.from ?? [0, 0], reach: 0 }, [0, 0]));
    if (line.start) letGo();
    else takeTool("select");
  } else if (event.key === "Delete" || event.key === "Backspace") removeChosen();
  else if (event.key !== "Enter" && event.key !== " ") return;
  else if (tool === "select") focusField();
  else {
    pen ??= aimAt(frame, inside(frame, [0, 0]));
    const { at } = pen;
    click(() => penAt(frame, at));
  }
  event.preventDefault();
});

byId("fields", HTMLElement).addEventListener("keydown", (event) => {
  if (event.key !== "Escape" && !(event.key === "Enter" && event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  if (event.key === "Escape" && event.target instanceof HTMLInputElement)
    event.target.value = event.target.defaultValue;
  focusOn(chosen);
});
byId("tools", HTMLElement).addEventListener("change", ({ target }) => {
  const next = Object.values(SHORTCUTS).find((each) => target instanceof HTMLInputElement && target.value === each);
  if (next) takeTool(next);
});
gridField.addEventListener("input", paint);
byId("closer", HTMLElement).addEventListener("click", () => zoom(1, focus()));
byId("wider", HTMLElement).addEventListener("click", () => zoom(-1, focus()));

watch(() => {
  // With more or fewer parts, an index may mean another.
  const counts = `${scene.sketch?.points.length} ${scene.sketch?.walls.length}`;
  if (!grab && (counts !== counted || (chosen?.kind === "force" && !positionOf(chosen)))) chosen = null;
  counted = counts;
  // Its values were of the last solution.
  hideTip();
  drawParts(chosen);
  paint();
});

// Shows the values and the line of what is pointed at.
import { byId } from "./dom.js";
import { nameOf } from "./overlay.js";
import { scene } from "./scene.js";
import { pointAt } from "./text.js";

/** Of the pieces of one typed wall. */
const MOST_LISTED = 8;

const tip = byId("tip", HTMLElement);

export function hideTip() {
  tip.hidden = true;
  pointAt(null);
}

/**
 * @param {import("./plane.js").Part | null} part
 * @param {Element | null} piece of a wall in the figure; with none, all of the part's are told
 * @param {number} x
 * @param {number} y
 */
export function showTip(part, piece, x, y) {
  const wall = part?.kind === "wall" ? scene.sketch?.walls[part.index] : null;
  const pieces =
    !scene.fresh || (part && !wall)
      ? []
      : piece
        ? [piece]
        : [...document.querySelectorAll(`#figure [data-place="${wall?.line}:${wall?.column}"]`)];
  const place = pieces[0]?.getAttribute("data-place");
  const typed = part?.kind === "point" ? scene.sketch?.points[part.index] : wall;
  const line = place ? Number.parseInt(place, 10) : (typed?.line ?? null);
  const lines = pieces.slice(0, MOST_LISTED).map((each) => each.getAttribute("aria-label"));
  if (place) lines.push(`Line ${line}`);
  else if (part) lines.push(nameOf(part));
  pointAt(line);
  tip.hidden = lines.length === 0;
  tip.textContent = lines.join("\n");
  tip.style.left = "0";
  tip.style.left = `${Math.max(4, Math.min(x + 12, innerWidth - tip.offsetWidth - 4))}px`;
  tip.style.top = `${Math.max(4, y - tip.offsetHeight - 14)}px`;
}

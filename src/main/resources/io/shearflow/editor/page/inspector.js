// The fields and the hint under the drawing, for the tool in hand or the part that is chosen.
import { byId, make } from "./dom.js";
import { edit } from "./edits.js";
import { nameOf } from "./overlay.js";
import { loads } from "./plane.js";
import { forgetPicture, pinCase, scene } from "./scene.js";

/**
 * @typedef {import("./plane.js").Part} Part
 * @typedef {{name: string, label: string, value: string, hint?: string, set: (value: string) => void}} Field
 */

const HELP = {
  select: "Drag a node or a wall; click a wall for its thickness. Or Tab to one, and use the arrows, Enter and Delete.",
  wall: "Click each end in turn, or use the arrows and Enter. Escape ends the line.",
  boom: "Click a node or a wall, or use the arrows and Enter.",
  shear: "Click where the force acts, or use the arrows and Enter.",
};

/** @typedef {keyof typeof HELP} Tool */

const fields = byId("fields", HTMLElement);
let boomArea = "";
let shownFor = "";

export function newBoomArea() {
  return boomArea || (scene.sketch?.usualArea ?? "");
}

/** @param {Part} part */
export function remove(part) {
  edit(() => {
    if (part.kind === "force") return { do: "set-loads", case: pinCase(), shear_x: "", shear_y: "", shear_at: "" };
    if (part.kind === "point") return { do: "delete-point", at: scene.sketch?.points[part.index]?.at ?? null };
    if (scene.sketch?.walls.length === 1) forgetPicture();
    return { do: "delete-wall", wall: part.index };
  });
}

/** @returns {Field[]} */
function loadFields() {
  /** @type {["shear_x" | "shear_y" | "torque", string][]} */
  const keys = [
    ["shear_x", "Vx"],
    ["shear_y", "Vy"],
    ["torque", "Torque"],
  ];
  return keys.map(([name, label]) => ({
    name,
    label,
    value: loads()?.[name] ?? "",
    hint: "none",
    set: (value) => edit(() => ({ do: "set-loads", case: pinCase(), [name]: value })),
  }));
}

/** @param {Tool} tool @param {Part | null} part @returns {Field[]} */
function fieldsFor(tool, part) {
  const { sketch } = scene;
  if (!sketch) return [];
  if (tool === "shear" || part?.kind === "force") return loads() ? loadFields() : [];
  if (sketch.obstacle) return [];
  const area = { name: "area", label: `Boom area (${sketch.unit}²)` };
  if (tool === "boom")
    return [
      {
        ...area,
        value: newBoomArea(),
        set: (value) => {
          boomArea = value.trim();
        },
      },
    ];
  const wall = part?.kind === "wall" && sketch.walls[part.index];
  const point = part?.kind === "point" && sketch.points[part.index];
  if (point)
    return [
      {
        ...area,
        value: point.boom,
        hint: "none",
        set: (value) => edit(() => ({ do: "set-boom", at: [...point.at, 0], area: value })),
      },
    ];
  if (!wall || wall.thickness === null) return [];
  return [
    {
      name: "thickness",
      label: `Thickness (${sketch.unit})`,
      value: wall.thickness,
      set: (thickness) => edit(() => ({ do: "set-thickness", wall: part.index, thickness })),
    },
  ];
}

/** @param {Tool} tool */
function help(tool) {
  const obstacle = tool === "shear" && loads() ? null : scene.sketch?.obstacle;
  return obstacle ?? (scene.frame ? HELP[tool] : "Pick a plot of the section, to draw on it.");
}

/**
 * The inputs are kept while they are for the same thing, so that typing in one is never cut short.
 * @param {Tool} tool
 * @param {Part | null} part
 * @param {() => void} onDelete
 */
export function inspect(tool, part, onDelete) {
  const wanted = fieldsFor(tool, part);
  const subject = JSON.stringify([tool, part, wanted.map((field) => field.label)]);
  if (subject !== shownFor) {
    shownFor = subject;
    commitField();
    fields.replaceChildren(
      ...(part ? [make("b", {})] : []),
      ...wanted.map(({ name, label, hint }) =>
        make(
          "label",
          {},
          `${label} `,
          make("input", { name, size: 8, placeholder: hint ?? "", spellcheck: false, autocomplete: "off" }),
        ),
      ),
      ...(part && (part.kind === "force" || !scene.sketch?.obstacle)
        ? [make("button", { type: "button", id: "delete", onclick: onDelete }, "Delete")]
        : []),
    );
  }
  if (part) fields.querySelector("b")?.replaceChildren(nameOf(part));
  fields.querySelectorAll("input").forEach((input, index) => {
    const field = wanted[index];
    // A field that has not been typed in follows the text.
    if (input.value === input.defaultValue || input !== document.activeElement) input.value = field?.value ?? "";
    input.defaultValue = field?.value ?? "";
    input.onchange = () => field?.set(input.value);
  });
  byId("help", HTMLElement).textContent = part ? "" : help(tool);
}

/** Leaving a field gives its edit. Returns the field, if one had the focus. */
export function commitField() {
  const field = fields.querySelector("input:focus");
  if (!(field instanceof HTMLInputElement)) return null;
  field.blur();
  return field;
}

export function focusField() {
  fields.querySelector("input")?.select();
  fields.querySelector("input")?.focus();
}

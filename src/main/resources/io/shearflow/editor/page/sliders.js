// A slider for each parameter. Moving one edits the text, as any other gesture does.
import { byId, make } from "./dom.js";
import { drag, isSettled } from "./edits.js";
import { roundUp, tidy } from "./plane.js";
import { scene, watch } from "./scene.js";

/** @typedef {import("./server.js").Parameter} Parameter */

const box = byId("sliders", HTMLElement);
let shownFor = "";
/** @type {{slider: HTMLInputElement, step: ReturnType<typeof drag>} | null} */
let moving = null;

/** From zero to about twice the value, in about a hundred steps. @param {HTMLInputElement} slider @param {Parameter} parameter */
function span(slider, { value, whole }) {
  const size = Math.abs(value) || 10;
  const step = whole ? 1 : roundUp(size / 100);
  const reach = tidy(step * Math.ceil((2 * size) / step));
  slider.step = String(step);
  slider.min = String(value > 0 ? step : -reach);
  slider.max = String(value < 0 ? 0 : reach);
}

/** @param {Parameter} parameter @param {number} index */
function row(parameter, index) {
  const slider = make("input", { type: "range", id: `parameter-${index}` });
  span(slider, parameter);
  slider.addEventListener("input", () => {
    if (moving?.slider !== slider) moving = { slider, step: drag() };
    moving.step({ do: "set-parameter", name: parameter.name, value: slider.value });
  });
  slider.addEventListener("change", () => {
    moving = null;
    // At the end near zero, a new span would put the old value out of reach.
    const far = Math.max(-Number(slider.min), Number(slider.max));
    if (Math.abs(slider.valueAsNumber) === far) span(slider, { ...parameter, value: slider.valueAsNumber });
  });
  return [make("label", { htmlFor: slider.id }, parameter.name), slider, make("output", { ariaLive: "off" })];
}

watch(() => {
  const parameters = scene.sketch?.parameters ?? [];
  const subject = JSON.stringify(parameters.map(({ name, whole }) => [name, whole]));
  if (subject !== shownFor) box.replaceChildren(...parameters.flatMap(row));
  shownFor = subject;
  parameters.forEach((parameter, index) => {
    const slider = byId(`parameter-${index}`, HTMLInputElement);
    const words = `${tidy(parameter.value, 6)} ${parameter.unit}`;
    slider.nextElementSibling?.replaceChildren(words);
    slider.ariaValueText = words;
    // While keys move it, the text may be a step behind.
    if (moving?.slider === slider || !isSettled()) return;
    const outside = parameter.value < Number(slider.min) || parameter.value > Number(slider.max);
    if (outside || slider !== document.activeElement) span(slider, parameter);
    slider.value = String(parameter.value);
  });
});

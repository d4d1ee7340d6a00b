// Keeps the sketch, the figure, the verdict and the results up to date with the text.
import { byId, make } from "./dom.js";
import { follow } from "./server.js";
import { editor, mark } from "./text.js";

/** Milliseconds after which the verdict of an older text is taken down. */
const SLOW = 250;

export const scene = {
  /** Of the last text that was YAML. @type {import("./server.js").Sketch | null} */
  sketch: null,
  sketchIsCurrent: false,
  /** Of the picture that is shown. @type {import("./server.js").Frame | null} */
  frame: null,
  /** Where the server says that a drawing is broken. @type {import("./server.js").Point[]} */
  faults: [],
  /** The index of the load case that is shown. */
  loadCase: 0,
  /** Whether the picture is of the present text. */
  fresh: false,
};

/** @type {(() => void)[]} */
const watchers = [];

/** @param {() => void} watcher called whenever the scene changes */
export function watch(watcher) {
  watchers.push(watcher);
}

const figure = byId("figure", HTMLElement);
const results = byId("results", HTMLElement);
const verdict = byId("verdict", HTMLElement);
const cases = byId("case", HTMLSelectElement);
const plots = byId("plot", HTMLSelectElement);
const flags = document.body.classList;

/**
 * A view that is `fixed` stays as it is held, even if it leaves some of the section out.
 * @type {{case: string, plot: string, held: import("./server.js").Box | null, fixed: 1 | null}}
 */
const view = { case: "", plot: "", held: null, fixed: null };
let keepPicture = false;
let slowTimer = 0;

/** @type {(() => void)[]} */
const waiting = [];

const askForSketch = follow(
  "sketch",
  () => ({ form: {}, text: editor.getValue() }),
  (/** @type {import("./server.js").Sketch | {readable: false} | Error} */ answer, _, current) => {
    if (!(answer instanceof Error) && answer.readable) {
      // A close view would lose a section in another unit; and a beam has no Fit to undo it.
      if (view.fixed && (answer.metres !== scene.sketch?.metres || answer.cases.length === 0)) fit();
      scene.sketch = answer;
    }
    scene.sketchIsCurrent = current;
    for (const watcher of watchers) watcher();
    if (current) for (const resume of waiting.splice(0)) resume();
  },
);

/** Resolves once the sketch has caught up with the text. @returns {Promise<void>} */
export function sketched() {
  return scene.sketchIsCurrent ? Promise.resolve() : new Promise((resume) => waiting.push(resume));
}

const askForSolution = follow(
  "solve",
  () => ({ form: view, text: editor.getValue() }),
  (/** @type {import("./server.js").Solution | import("./server.js").Refusal | Error} */ answer, text, current) => {
    if (answer instanceof Error) say("warning", `Not solved. ${answer.message}`);
    else if (answer.solved) showSolution(answer);
    else showRefusal(answer);
    const solved = !(answer instanceof Error) && answer.solved;
    if (!(answer instanceof Error) && text === editor.getValue()) mark(answer.problems);
    scene.fresh = solved && current;
    // The server bounds the zoom, so the next step starts from what it showed.
    if (current && view.held && !(answer instanceof Error)) view.held = scene.frame?.range ?? view.held;
    flags.toggle("broken", !solved);
    clearTimeout(slowTimer);
    slowTimer = 0;
    flags.remove("busy", "slow");
    if (!current) markBusy();
    for (const watcher of watchers) watcher();
  },
);

function markBusy() {
  scene.fresh = false;
  flags.add("busy");
  slowTimer ||= setTimeout(() => {
    flags.add("slow");
    say("", "Solving…");
  }, SLOW);
}

export function solve() {
  markBusy();
  askForSolution();
}

export function refresh() {
  scene.sketchIsCurrent = false;
  solve();
  askForSketch();
}

/** @param {string} tone @param {string} words */
function say(tone, words) {
  verdict.className = `callout ${tone}`;
  if (verdict.textContent !== words) verdict.textContent = words;
}

/** The server has escaped the user's words, by the same code as in a report. @param {import("./server.js").Picture} picture */
function showPicture(picture) {
  figure.innerHTML = picture.figure;
  for (const wall of figure.querySelectorAll(".wall")) {
    wall.setAttribute("aria-label", wall.textContent);
    wall.replaceChildren();
  }
  scene.frame = picture.frame;
}

/** @param {import("./server.js").Solution} solution */
function showSolution(solution) {
  showPicture(solution);
  figure.className = "";
  keepPicture = true;
  scene.faults = [];
  scene.loadCase = Math.max(0, solution.shown);
  results.innerHTML = solution.results;
  if (solution.verdict === null) say("", `Solved: ${solution.kind}. The file sets no limits, so nothing is judged.`);
  else say(solution.tone, solution.verdict);
  byId("case-field", HTMLElement).hidden = solution.cases.length < 2;
  offer(cases, [["", `The worst (${solution.worst})`], ...solution.cases.map((name) => [name, name])]);
  cases.value = solution.cases.includes(view.case) ? view.case : "";
  offer(
    plots,
    solution.plots.map(({ name, label }) => [name, label]),
  );
  plots.value = solution.plot;
  const caption = figure.querySelector("figcaption");
  if (caption?.textContent === `${plots.selectedOptions[0]?.text}.`) caption.remove();
}

/** @param {import("./server.js").Refusal} refusal */
function showRefusal(refusal) {
  if (!keepPicture) {
    showPicture(refusal);
    figure.className = "sheet";
    results.replaceChildren();
    offer(plots, [["", "Nothing is solved yet"]]);
    byId("case-field", HTMLElement).hidden = true;
  }
  scene.faults = refusal.faults;
  const first = refusal.problems[0];
  if (!first) return say("", "Nothing is drawn yet. Click on the sheet to start a wall, or type one.");
  say(
    "warning",
    `Not solved: see line ${first.line}.${keepPicture ? " The picture and the results are from before this error." : ""}`,
  );
}

/** A list that is open would close if its options were made again. @param {HTMLSelectElement} list @param {string[][]} options */
function offer(list, options) {
  if (list.dataset.options === JSON.stringify(options)) return;
  list.dataset.options = JSON.stringify(options);
  list.replaceChildren(...options.map(([value, label]) => make("option", { value }, label ?? "")));
}

/** Keeps the view still, until {@link release}. */
export function hold() {
  if (!view.fixed) view.held = scene.frame?.range ?? null;
}

export function release() {
  if (!view.fixed) view.held = null;
}

/** The range that is shown, or soon will be. */
export function rangeAsked() {
  return view.held ?? scene.frame?.range ?? null;
}

/** @param {import("./server.js").Box} range @param {boolean} fix whether it stays until {@link fit} */
export function showRange(range, fix) {
  view.held = range;
  if (fix) view.fixed = 1;
  forgetPicture();
  solve();
}

export function fit() {
  Object.assign(view, { held: null, fixed: null });
  forgetPicture();
  solve();
}

/** The index of the case that is shown, which then stays so: an edit to its loads may make another the worst. */
export function pinCase() {
  if (!byId("case-field", HTMLElement).hidden) view.case = cases.options[scene.loadCase + 1]?.value ?? "";
  return scene.loadCase;
}

/** For a text that has nothing to do with the last picture. */
export function forgetPicture() {
  keepPicture = false;
}

/** For another problem altogether. */
export function startAfresh() {
  Object.assign(view, { case: "", plot: "", held: null, fixed: null });
  scene.loadCase = 0;
  forgetPicture();
}

cases.addEventListener("change", () => {
  view.case = cases.value;
  if (cases.selectedIndex > 0) scene.loadCase = cases.selectedIndex - 1;
  solve();
});
plots.addEventListener("change", () => {
  view.plot = plots.value;
  solve();
});

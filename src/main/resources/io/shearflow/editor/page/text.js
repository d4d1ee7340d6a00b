// The text of the file: its marks, its completions and its one history, which the drawing shares.
import { byId, make } from "./dom.js";
import { call } from "./server.js";

export const editor = CodeMirror(byId("text", HTMLElement), {
  mode: "yaml",
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  dragDrop: false,
  undoDepth: 2000,
  screenReaderLabel: "The problem file, in YAML",
  // Tab leaves the text, as on any page. Ctrl-] and Ctrl-[ indent.
  extraKeys: { Enter: newLine, Tab: false, "Shift-Tab": false, "Ctrl-Space": () => void complete(true) },
});

/** Under a key that has no value yet, the next line goes in a step. */
function newLine() {
  const { line, ch } = editor.getCursor("from");
  const before = editor.getLine(line).slice(0, ch);
  const margin = /^\s*/.exec(before)?.[0] ?? "";
  editor.replaceSelection(`\n${margin}${/^[^#]*:\s*(#.*)?$/.test(before) ? "  " : ""}`, "end", "+input");
  editor.scrollIntoView(null);
}

// A wrapped line hangs, so that it does not look like a new key.
editor.on("renderLine", (_, line, element) => {
  const hang = line.text.search(/\S|$/) + 6;
  element.style.textIndent = `-${hang}ch`;
  element.style.paddingLeft = `calc(${hang}ch + 4px)`;
});

/**
 * Changes only the part that differs, as one step of the history.
 * Changes whose origin is the same and starts with "*" make one step together.
 * @param {string} next
 * @param {string} origin
 */
export function rewrite(next, origin) {
  const old = editor.getValue();
  if (next === old) return;
  const shorter = Math.min(old.length, next.length);
  let head = 0;
  while (head < shorter && old[head] === next[head]) head++;
  let tail = 0;
  while (tail < shorter - head && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const from = editor.posFromIndex(head);
  editor.replaceRange(next.slice(head, next.length - tail), from, editor.posFromIndex(old.length - tail), origin);
  editor.scrollIntoView(from, 40);
}

/** @type {(() => void)[]} */
let unmark = [];

/** @param {import("./server.js").Problem[]} problems */
export function mark(problems) {
  editor.operation(() => {
    for (const undo of unmark) undo();
    unmark = problems.map(markOne);
  });
  byId("problems", HTMLElement).replaceChildren(...problems.map((problem) => make("li", {}, link(problem))));
}

/** @param {import("./server.js").Problem} problem */
function start(problem) {
  const line = Math.min(problem.line, editor.lineCount()) - 1;
  return { line, ch: Math.max(0, Math.min(problem.column, editor.getLine(line).length) - 1) };
}

/** @param {import("./server.js").Problem} problem */
function markOne(problem) {
  const kind = problem.code === "error" ? "error" : "warning";
  const from = start(problem);
  const length = /^.[^,:\]}#]*?(?= *([,:\]}#]|$))/.exec(editor.getLine(from.line).slice(from.ch))?.[0].length ?? 1;
  const word = editor.markText(
    from,
    { line: from.line, ch: from.ch + length },
    { className: `word-${kind}`, attributes: { title: problem.message } },
  );
  const line = editor.addLineClass(from.line, "background", `line-${kind}`);
  return () => {
    word.clear();
    editor.removeLineClass(line, "background", `line-${kind}`);
  };
}

/** @param {import("./server.js").Problem} problem */
function link(problem) {
  const error = problem.code === "error";
  const onclick = () => {
    editor.setCursor(start(problem));
    editor.focus();
  };
  const lead = make("b", {}, `${error ? "Error" : `Warning (${problem.code})`}, line ${problem.line}: `);
  return make("button", { type: "button", className: error ? "error" : "", onclick }, lead, problem.message);
}

/** @type {CodeMirror.LineHandle | null} */
let pointed = null;

/** Lights the line that gives what is pointed at. @param {number | null} line from 1 */
export function pointAt(line) {
  if (pointed) editor.removeLineClass(pointed, "background", "line-pointed");
  pointed =
    line === null || line > editor.lineCount() ? null : editor.addLineClass(line - 1, "background", "line-pointed");
  if (pointed && line !== null) editor.scrollIntoView({ line: line - 1, ch: 0 }, 20);
}

/** @param {boolean} asked whether by its key, and not by typing */
async function complete(asked) {
  const text = editor.getValue();
  const cursor = editor.indexFromPos(editor.getCursor());
  /** @type {{from: number, choices: {text: string, meaning: string}[]} | null} */
  const offer = await call("complete", { cursor }, text).then(
    (reply) => reply.json(),
    () => null,
  );
  if (offer === null || text !== editor.getValue() || cursor !== editor.indexFromPos(editor.getCursor())) return;
  // After a whole word, Enter must start a new line.
  const whole = offer.choices.some((choice) => choice.text === text.slice(offer.from, cursor));
  const list = (whole && !asked ? [] : offer.choices).map((choice) => ({
    text: choice.text,
    render: (/** @type {HTMLElement} */ row) => row.append(choice.text, make("span", {}, choice.meaning)),
  }));
  const hints = { list, from: editor.posFromIndex(offer.from), to: editor.getCursor() };
  editor.showHint({ hint: () => hints, completeSingle: false, updateOnCursorActivity: false });
}

editor.on("cursorActivity", () => editor.closeHint());
editor.on("inputRead", (_, change) => {
  if (change.origin === "+input" && /[a-z_]$/i.test(change.text.join(""))) complete(false);
});

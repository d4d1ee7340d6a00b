// Starts the page, and wires up its header: examples, imports, undo, reports and saving.
import "./sliders.js";
import { ask, byId, make, tell } from "./dom.js";
import { settled } from "./edits.js";
import { file, noteChange, open, save } from "./file.js";
import { commitField } from "./inspector.js";
import { refresh, release, scene, sketched, startAfresh } from "./scene.js";
import { call } from "./server.js";
import { editor, rewrite } from "./text.js";
import { letGo, takeTool } from "./tools.js";

/** @param {string} id @param {() => Promise<void> | void} action */
function onClick(id, action) {
  byId(id, HTMLElement).addEventListener("click", () => Promise.resolve(action()).catch(tell));
}

/** An empty sheet is for drawing on. */
async function pickTool() {
  await sketched();
  const { sketch } = scene;
  takeTool(sketch && !sketch.obstacle && sketch.walls.length + sketch.points.length === 0 ? "wall" : "select");
}

/** @param {string} text */
function startFrom(text) {
  startAfresh();
  rewrite(text, "start");
  refresh();
  return pickTool();
}

async function chooseExample() {
  /** @type {{blank: string, examples: {name: string, summary: string, text: string}[]}} */
  const { blank, examples } = await (await call("examples", {})).json();
  const all = [{ name: "blank", summary: "An empty sheet to draw on.", text: blank }, ...examples];
  byId("choices", HTMLElement).replaceChildren(
    ...all.map(({ name, summary }) => make("button", { value: name }, make("b", {}, name), summary)),
  );
  const choice = await ask(byId("gallery", HTMLDialogElement));
  const example = all.find(({ name }) => name === choice);
  if (example) await startFrom(example.text);
}

/** @param {File | undefined} dropped */
async function importFile(dropped) {
  if (!dropped) return;
  const text = new Blob([editor.getValue()]);
  const reply = await call("drop", { name: dropped.name, split: text.size }, new Blob([text, dropped]));
  await startFrom(await reply.text());
  tell(
    `Imported ${dropped.name}. Check the file name, the sizes, the material and the loads in the text. Undo brings back what was there.`,
  );
}

/** @param {"pdf" | "html"} format */
async function download(format) {
  const button = byId(format, HTMLButtonElement);
  if (button.ariaBusy) return;
  button.ariaBusy = "true";
  try {
    await settled();
    const href = URL.createObjectURL(await (await call("report", { format }, editor.getValue())).blob());
    make("a", { href, download: `${file.name.replace(/\.[^.]*$/, "")}.${format}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (failure) {
    tell(`No report was made. ${failure instanceof Error ? failure.message : failure}`);
  } finally {
    button.ariaBusy = null;
  }
}

/** A field gives its edit as it is left, and that edit must be in the text first. */
async function saveAll() {
  commitField()?.focus();
  await settled();
  await save();
}

editor.on("changes", (_, changes) => {
  tell("");
  const origin = changes[0]?.origin ?? "";
  if (!origin.includes("gesture")) {
    letGo();
    if (origin !== "undo" && origin !== "redo") release();
  }
  refresh();
  noteChange();
});

const picker = byId("picker", HTMLInputElement);
onClick("examples", chooseExample);
onClick("import", () => picker.click());
onClick("undo", () => settled().then(() => editor.undo()));
onClick("redo", () => settled().then(() => editor.redo()));
onClick("pdf", () => download("pdf"));
onClick("html", () => download("html"));
onClick("save", saveAll);
picker.addEventListener("change", async () => {
  await importFile(picker.files?.[0]).catch(tell);
  picker.value = "";
});

addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.defaultPrevented) return;
  const key = event.key.toLowerCase();
  const typing = event.target instanceof HTMLInputElement && event.target.type === "text";
  if (key === "s") saveAll();
  else if (typing || (key !== "z" && key !== "y")) return;
  else byId(key === "y" || event.shiftKey ? "redo" : "undo", HTMLElement).click();
  event.preventDefault();
});

addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dropping");
  importFile(event.dataTransfer?.files[0]).catch(tell);
});

open().then(refresh).then(pickTool).catch(tell);

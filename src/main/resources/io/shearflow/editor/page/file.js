// The file on disk, and the unsaved text that the browser keeps.
import { ask, byId, tell } from "./dom.js";
import { refresh } from "./scene.js";
import { CONFLICT, call, Refused } from "./server.js";
import { editor, rewrite } from "./text.js";

/** @typedef {{name: string, path: string, version: string, exists: boolean, outdated: boolean, text: string | null}} Disk */

/** Milliseconds between looks at the disk. */
const POLL = 1500;

/** The file as this page last read or wrote it. */
export const file = { name: "", path: "", version: "", exists: false, text: "" };

/** The newest version that has been seen on disk. */
let seen = "";
let saving = false;
let kept = true;

/** @param {string} known @returns {Promise<Disk>} */
async function readDisk(known) {
  return (await call("file", { known })).json();
}

function isEdited() {
  return editor.getValue() !== file.text;
}

/** The tab's own store comes first, so that two tabs keep their own texts; the other outlives a closed tab. */
function stores() {
  return [sessionStorage, localStorage];
}

/** After each change of the text, or of the file. */
export function noteChange() {
  const edited = isEdited();
  const status = edited ? "Unsaved changes" : file.exists ? "Saved" : "Not saved";
  byId("status", HTMLElement).textContent = status + (seen === file.version ? "" : "; the file has changed on disk");
  document.title = `${edited ? "• " : ""}${file.name} · shearflow`;
  try {
    for (const store of stores()) {
      // Taken out first, so that a text too large to keep leaves no older one.
      store.removeItem(file.path);
      if (edited)
        store.setItem(
          file.path,
          JSON.stringify({ version: file.version, text: editor.getValue(), history: editor.getHistory() }),
        );
    }
    kept = true;
  } catch {
    kept = false;
  }
}

/** @returns {{version: string, text: string, history: unknown} | null} */
function draft() {
  try {
    return JSON.parse(
      stores()
        .map((store) => store.getItem(file.path))
        .find(Boolean) ?? "null",
    );
  } catch {
    return null;
  }
}

/** @param {Disk} disk */
function adopt(disk) {
  Object.assign(file, disk);
  seen = disk.version;
  rewrite(file.text, "disk");
  noteChange();
}

export async function open() {
  const disk = await readDisk("");
  file.path = disk.path;
  const unsaved = draft();
  adopt(disk);
  editor.setCursor(0, 0);
  editor.clearHistory();
  byId("name", HTMLElement).textContent = file.name;
  byId("name", HTMLElement).title = file.path;
  if (unsaved && unsaved.text !== file.text) {
    // It was typed over the version that it names, so a change since then is still asked about.
    file.version = unsaved.version;
    rewrite(unsaved.text, "draft");
    editor.setHistory(unsaved.history);
    noteChange();
    tell("Your unsaved text is back.");
  }
  // If the server has stopped, the next edit says so.
  const lookQuietly = () => look().catch(() => {});
  setInterval(lookQuietly, POLL);
  document.addEventListener("visibilitychange", lookQuietly);
}

/** Follows a change on disk, unless that would lose what was typed here. */
async function look() {
  if (document.hidden || saving) return;
  const before = seen;
  const disk = await readDisk(before);
  if (disk.outdated) refresh();
  if (saving || seen !== before || disk.text === null) return;
  seen = disk.version;
  file.exists = disk.exists;
  if (disk.exists && !isEdited()) {
    adopt(disk);
    tell("The file changed on disk, and was read again.");
  }
  noteChange();
}

/** @param {string} version the one on disk that may be replaced */
async function write(version) {
  const text = editor.getValue();
  try {
    seen = await (await call("save", { version }, text)).text();
    Object.assign(file, { version: seen, text, exists: true });
  } catch (failure) {
    if (!(failure instanceof Refused && failure.status === CONFLICT)) throw failure;
    const disk = await readDisk("");
    seen = disk.version;
    tell("");
    const choice = await ask(byId("conflict", HTMLDialogElement));
    if (choice === "overwrite") await write(disk.version);
    if (choice === "load") adopt(await readDisk(""));
  }
}

export async function save() {
  if (saving) return;
  saving = true;
  await write(file.version).catch((failure) => tell(`Not saved. ${failure.message}`));
  saving = false;
  noteChange();
}

addEventListener("beforeunload", (event) => {
  if (!kept && isEdited()) event.preventDefault();
});

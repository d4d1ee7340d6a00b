// Sends gestures to the server, one after another, and puts the text that comes back into the editor.
import { tell } from "./dom.js";
import { scene, sketched } from "./scene.js";
import { call } from "./server.js";
import { editor, rewrite } from "./text.js";

/** @typedef {import("./server.js").Form} Form */

let queue = Promise.resolve();
let unfinished = 0;
let drags = 0;

/** @param {() => Promise<void>} work */
function enqueue(work) {
  unfinished++;
  queue = queue
    .then(work)
    .catch(tell)
    .finally(() => unfinished--);
}

/** Resolves once the gestures made so far are in the text. */
export function settled() {
  return queue;
}

/** Whether every gesture is in the text, and the sketch is of that text. */
export function isSettled() {
  return unfinished === 0 && scene.sketchIsCurrent;
}

/**
 * False if the text was typed in meanwhile, which wins.
 * @param {Form} form
 * @param {string} base the text that the gesture was made on
 * @param {string} origin
 */
async function apply(form, base, origin) {
  const before = editor.getValue();
  const next = await (await call("edit", form, base)).text();
  if (editor.getValue() !== before) return false;
  rewrite(next, origin);
  return true;
}

/** @param {() => Form | null} gesture worked out when its turn comes, from the sketch as it then is */
export function edit(gesture) {
  enqueue(async () => {
    await sketched();
    const form = gesture();
    if (form) await apply(form, editor.getValue(), "gesture");
  });
}

/**
 * Each step is made on the text as the drag found it, so that all are one edit and one undo.
 * Steps that come faster than they can be made are dropped, but for the last.
 * @returns {(form: Form) => void}
 */
export function drag() {
  const origin = `*gesture${++drags}`;
  /** @type {Form | null} */
  let due = null;
  /** @type {string | undefined} */
  let base;
  /** @type {string | undefined} */
  let left;
  return (form) => {
    due = form;
    enqueue(async () => {
      const step = due;
      due = null;
      base ??= editor.getValue();
      if (step === null || editor.getValue() !== (left ?? base)) return;
      if (await apply(step, base, origin)) left = editor.getValue();
    });
  };
}

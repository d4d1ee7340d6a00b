// Requests to the server, and the shapes of its answers. Positions are in metres.

/**
 * @typedef {[number, number]} Point
 * @typedef {[number, number, number, number]} Box
 * @typedef {{code: string, message: string, line: number, column: number}} Problem
 * @typedef {{area: Box, range: Box}} Frame
 * @typedef {{problems: Problem[], figure: string, frame: Frame | null}} Picture
 * @typedef {Picture & {solved: false, faults: Point[]}} Refusal
 * @typedef {Picture & {solved: true, kind: string, verdict: string | null, tone: string, cases: string[],
 *   worst: string | null, shown: number, plots: {name: string, label: string}[], plot: string, results: string}} Solution
 * @typedef {{at: Point, name: string | null, shown: boolean, line: number, boom: string}} Handle
 * @typedef {{name: string, line: number, column: number, thickness: string | null, pieces: Point[][]}} Wall
 * @typedef {{at: Point | null, shear_x: string, shear_y: string, torque: string}} Loads
 * @typedef {{name: string, value: number, unit: string, whole: boolean}} Parameter
 * @typedef {{readable: true, unit: string, metres: number, obstacle: string | null, usualForce: string, usualArea: string,
 *   points: Handle[], walls: Wall[], lines: Point[][], cases: Loads[], parameters: Parameter[]}} Sketch
 * @typedef {Record<string, string | number | number[] | null | undefined>} Form
 */

/** The server's refusal, in its own words; a status of 0 means that it did not answer. */
export class Refused extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Tells this page's requests from those of another tab. */
const tab = String(Math.random());

/** The status of a request that lost to a newer one, and of a save that lost to a change on disk. */
export const CONFLICT = 409;

/**
 * With a body it is a POST.
 * @param {string} name
 * @param {Form} form
 * @param {BodyInit} [body]
 * @param {AbortSignal} [signal]
 */
export async function call(name, form, body, signal) {
  const query = new URLSearchParams({ tab });
  for (const [key, value] of Object.entries(form))
    if (value !== null && value !== undefined) query.set(key, String(value));
  const reply = await fetch(`${name}?${query}`, { method: body === undefined ? "GET" : "POST", body, signal }).catch(
    () => null,
  );
  if (reply === null || reply.status === 403) {
    throw new Refused(
      0,
      "shearflow does not answer. If it has stopped, copy any unsaved text from this page, and run 'shearflow edit' again.",
    );
  }
  if (!reply.ok) throw new Refused(reply.status, await reply.text());
  return reply;
}

/** Milliseconds for which a request may finish before a newer one replaces it. So a drag shows its steps. */
const PATIENCE = 120;

/**
 * Keeps one answer up to date, with one request at a time.
 * @template T
 * @param {string} name
 * @param {() => {form: Form, text: string}} question
 * @param {(answer: T | Error, text: string, current: boolean) => void} show
 * @returns {() => void} to be called when the question has changed
 */
export function follow(name, question, show) {
  /** @type {{abort: AbortController, started: number} | null} */
  let running = null;
  let outdated = false;
  let timer = 0;

  async function send() {
    clearTimeout(timer);
    running?.abort.abort();
    const mine = { abort: new AbortController(), started: performance.now() };
    running = mine;
    outdated = false;
    const { form, text } = question();
    /** @type {T | Error} */
    const answer = await call(name, form, text, mine.abort.signal)
      .then((reply) => reply.json())
      .catch((failure) => failure);
    if (running !== mine) return;
    running = null;
    // Two requests can reach the server out of order, and then the older calls off the newer.
    if (answer instanceof Refused && answer.status === CONFLICT) outdated = true;
    else show(answer, text, !outdated);
    if (outdated && running === null) send();
  }

  return () => {
    outdated = true;
    clearTimeout(timer);
    if (running !== null) timer = setTimeout(send, running.started + PATIENCE - performance.now());
    // Before the browser paints the key, so that the server works meanwhile.
    else queueMicrotask(() => outdated && send());
  };
}

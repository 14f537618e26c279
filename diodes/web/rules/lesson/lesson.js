// @ts-check
// A lesson, and its file. A step is one of the app's own addresses, so it opens in every later release.

import { decode, fitsServer, LinkError } from "../link.js";
import { capitalized, listed } from "../words.js";

/**
 * @typedef {keyof typeof KINDS} Kind
 * @typedef {{kind: Kind, query: Record<string, string>, title: string, note: string}} Step
 * @typedef {{title: string, steps: Step[]}} Lesson
 */

const [FORMAT, VERSION] = ["diodes-lesson", 1];
export const [MOST_STEPS, LONGEST_TITLE, LONGEST_NOTE, MOST_BYTES] = [100, 120, 2000, 5_000_000];
/** Each kind of step with its name, and the page that shows it. The room is shown by Class itself. */
export const KINDS = {
  puzzle: { name: "Puzzle", page: "game/" },
  duel: { name: "Duel", page: "game/" },
  hunt: { name: "Fault hunt", page: "game/" },
  learn: { name: "Learn", page: "game/" },
  solve: { name: "Run", page: "solve" },
  verify: { name: "Placement", page: "verify" },
  lab: { name: "Lab chart", page: "lab" },
  room: { name: "Room", page: "class" },
};
export const ROOM_ACTIVITIES = ["race", "duel", "copies", "hunt"];
/** @type {Lesson} */
export const EMPTY = { title: "", steps: [] };

/** Its message is fit to show. */
export class LessonError extends Error {}

/**
 * From the app's first page.
 * @param {Pick<Step, "kind" | "query">} step
 */
export function addressOf({ kind, query }) {
  const { page } = KINDS[kind];
  return `${page}${page === "game/" ? `#${kind}` : ""}?${new URLSearchParams(query)}`;
}

/** @type {(lesson: Lesson, step: Step) => Lesson} */
export function withStep(lesson, step) {
  if (lesson.steps.length >= MOST_STEPS) throw new LessonError(`A lesson holds ${MOST_STEPS} steps.`);
  const title = step.title.slice(0, LONGEST_TITLE);
  return { ...lesson, steps: [...lesson.steps, checkedStep({ ...step, title }, "This step")] };
}

/** @param {Lesson} lesson */
export const lessonText = (lesson) =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...lesson }, null, 1)}\n`;

/**
 * Throws a `LessonError`.
 * @type {(text: string) => Lesson}
 */
export function lessonIn(text) {
  const file = parsed(text.replace(/^\uFEFF/, ""));
  if (file?.format === "diodes-puzzle")
    throw new LessonError("That is a puzzle, not a lesson. Open it on Build.");
  if (file?.format !== FORMAT) throw new LessonError("That is not a lesson that Diodes saved.");
  if (file.version > VERSION)
    throw new LessonError(`That lesson is of version ${file.version}, and needs a newer Diodes.`);
  if (file.version !== VERSION) throw new LessonError("That lesson is damaged: it has no version.");
  try {
    return checkedLesson(file);
  } catch (error) {
    throw error instanceof LessonError ? new LessonError(`That lesson is damaged. ${error.message}`) : error;
  }
}

/** @param {string} text */
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    if (!text.includes(FORMAT)) return null;
    throw new LessonError("That lesson is damaged or cut short: it is not whole JSON. Ask for it again.");
  }
}

/** @type {(lesson: any) => Lesson} */
export function checkedLesson({ title = "", steps }) {
  if (!Array.isArray(steps)) throw new LessonError("It has no list of steps.");
  if (steps.length > MOST_STEPS)
    throw new LessonError(`It has ${steps.length} steps, and a lesson holds ${MOST_STEPS}.`);
  return {
    title: checkedText(title, "Its title", LONGEST_TITLE),
    steps: steps.map((step, place) => checkedStep(step, `Step ${place + 1}`)),
  };
}

/** @type {(step: any, place: string) => Step} */
function checkedStep(step, place) {
  const { kind, query, title = "", note = "" } = step ?? {};
  if (typeof kind !== "string" || !Object.hasOwn(KINDS, kind))
    throw new LessonError(`${place} is of no known kind. The kinds are ${listed(Object.keys(KINDS), 9)}.`);
  if (query?.constructor !== Object || Object.values(query).some((value) => typeof value !== "string"))
    throw new LessonError(`${place} needs a query whose values are all text.`);
  const checked = {
    kind: /** @type {Kind} */ (kind),
    query,
    title: checkedText(title, `The title of ${place.toLowerCase()}`, LONGEST_TITLE),
    note: checkedText(note, `The note of ${place.toLowerCase()}`, LONGEST_NOTE),
  };
  checkQuery(checked, place);
  return checked;
}

/** @type {(step: Step, place: string) => void} */
function checkQuery({ kind, query }, place) {
  if (kind === "room" && "activity" in query && !ROOM_ACTIVITIES.includes(query.activity))
    throw new LessonError(`${place} names no activity of the room. Those are ${listed(ROOM_ACTIVITIES)}.`);
  if ((kind === "solve" || kind === "verify") && !query.puzzle)
    throw new LessonError(`${place} has no puzzle.`);
  if ((kind === "solve" || kind === "verify") && !fitsServer(addressOf({ kind, query })))
    throw new LessonError(`${place} has a puzzle that is too large for a lesson.`);
  try {
    if ("puzzle" in query) decode(query.puzzle);
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    throw new LessonError(`${place} has a puzzle that cannot be read. ${error.message}`);
  }
}

/** @type {(text: unknown, name: string, longest: number) => string} */
function checkedText(text, name, longest) {
  if (typeof text === "string" && text.length <= longest) return text;
  throw new LessonError(`${capitalized(name)} must be text of at most ${longest} letters.`);
}

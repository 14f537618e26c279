// @ts-check
// The lesson that this browser is preparing, with its undo history. Every page and tab adds to the same one.

/** @import { Lesson } from "./lesson.js" */

import { recall, remember, SHARED } from "../storage.js";
import { UndoStack } from "../undo.js";
import { EMPTY } from "./lesson.js";

const VERSION = 1;
const HISTORY_BYTES = 300_000;

/** Read afresh each time, since another tab may have changed it. */
export function lessonHistory() {
  const saved = recall("lesson", SHARED);
  const isWhole = saved?.version === VERSION && Array.isArray(saved.stack?.present?.steps);
  return new UndoStack(isWhole ? saved.stack : { present: EMPTY });
}

/** @returns {Lesson} */
export const keptLesson = () => lessonHistory().present;

/** @param {(history: UndoStack) => boolean} change Returns whether it changed anything. */
export function reviseLesson(change) {
  const history = lessonHistory();
  if (change(history))
    remember("lesson", { version: VERSION, stack: history.trimmed(HISTORY_BYTES) }, SHARED);
}

/** @param {(lesson: Lesson) => Lesson} edit */
export const editLesson = (edit) => reviseLesson((history) => history.push(edit(history.present)));

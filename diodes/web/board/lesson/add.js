// @ts-check
// The button that adds what a page shows to the lesson.

/** @import { Step } from "../../rules/lesson/lesson.js" */

import { editLesson, keptLesson } from "../../rules/lesson/kept.js";
import { addressOf, LessonError, withStep } from "../../rules/lesson/lesson.js";

/**
 * Returns what to tell the teacher.
 * @param {Omit<Step, "note">} step
 */
export function addToLesson(step) {
  const { steps } = keptLesson();
  const last = steps.at(-1);
  if (last && addressOf(last) === addressOf(step))
    return `This is step ${steps.length} of your lesson already.`;
  try {
    editLesson((lesson) => withStep(lesson, { ...step, note: "" }));
  } catch (error) {
    if (error instanceof LessonError) return error.message;
    throw error;
  }
  return `Added as step ${steps.length + 1}. Your lesson is on Class.`;
}

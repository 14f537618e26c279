import assert from "node:assert/strict";
import { test } from "node:test";
import { keptLesson } from "../../diodes/web/rules/lesson/kept.js";
import { LessonError, lessonIn, lessonText } from "../../diodes/web/rules/lesson/lesson.js";
import { newBrowser, sample, sampleText } from "./helper.js";

const TEXT = sampleText("lesson-v1.json");

test("a lesson of version 1 opens whole, from its file and from the browser", () => {
  assert.equal(lessonText(lessonIn(`\uFEFF${TEXT}`)), TEXT);
  newBrowser({ lesson: sample("kept-lesson-v1.json") });
  assert.deepEqual(keptLesson().steps, lessonIn(TEXT).steps.slice(3, 6));
});

const changed = (change) => {
  const lesson = JSON.parse(TEXT);
  change(lesson);
  return JSON.stringify(lesson);
};

for (const [text, cause] of [
  ["", /not a lesson/],
  ["null", /not a lesson/],
  [TEXT.slice(0, 200), /cut short/],
  ['{"format": "diodes-puzzle"}', /Open it on Build/],
  [changed((it) => Object.assign(it, { version: 2 })), /newer Diodes/],
  [changed((it) => delete it.steps), /no list of steps/],
  [changed((it) => it.steps.push(null)), /Step 8 is of no known kind/],
  [changed((it) => Object.assign(it.steps[1], { kind: "constructor" })), /Step 2 is of no known kind/],
  [changed((it) => Object.assign(it.steps[1].query, { seed: 7 })), /Step 2 needs a query/],
  [changed((it) => Object.assign(it.steps[2].query, { puzzle: "1.abc" })), /Step 3 has a puzzle that cannot/],
  [changed((it) => Object.assign(it.steps[5].query, { activity: "quiz" })), /Step 6 names no activity/],
  [changed((it) => Object.assign(it.steps[0], { note: 5 })), /note of step 1 must be text/],
  [changed((it) => Object.assign(it, { steps: Array(101).fill(it.steps[3]) })), /101 steps/],
]) {
  test(`a bad file is refused with its cause: ${cause.source}`, () => {
    assert.throws(
      () => lessonIn(text),
      (error) => error instanceof LessonError && cause.test(error.message),
    );
  });
}

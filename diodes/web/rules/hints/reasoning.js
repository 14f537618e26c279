// Rules strung together, as in diodes/game/reasoning.py.
//
// A deduction is {mark, reason, rule}: the reason is what would go wrong with the opposite mark.
// A refutation is {assumed, consequences, clash}.

import { least, reasonFor, simplestClash } from "./clashes.js";
import { keyOf, opposite } from "./position.js";
import { chainedLeak, chainedWay, EASIEST_FIRST } from "./rules.js";

// A large puzzle has hundreds of deductions, and one good one is enough.
const MOST_COMPARED = 24;
const LONGEST_WHAT_IF = 5;
const MOST_WHAT_IFS = 60;

/**
 * The easiest diode, or an open mark that it rests on. With no diode in sight, any mark, or null. Where the
 * rules give out, `refute` looks for a "what if", and what it finds comes as {mark, refutation}.
 */
export function* nextFinding(start, refute) {
  const opens = new Map();
  for (let position = start; ; ) {
    const found = yield* easiestDeductions(position);
    const refutation = !found.length && (yield* refute(position));
    if (refutation) found.push({ mark: opposite(refutation.assumed), rule: "what if", refutation });
    if (!found.length) return opens.values().next().value ?? null;
    if (found[0].mark.blocked) {
      const ways = found.map((diode) => [...restingOn(diode, opens), diode]);
      return least(ways, (way) => way.length)[0];
    }
    for (const finding of found) opens.set(keyOf(finding.mark), finding);
    position = position.marked(found.map(({ mark }) => mark));
  }
}

export const premisesOf = ({ reason, refutation }) =>
  (refutation ? clashesOf(refutation) : [reason]).flatMap((clash) => clash.premises);

/** How the rules take an assumption to a clash, by at most `longest` consequences. Null if they do not. */
export function* whatIf(start, assumed, longest = LONGEST_WHAT_IF) {
  const foundIn = new Map();
  let position = start.marked([assumed]);
  for (let round = 0; round <= longest; round++) {
    const clash = yield* simplestClash(position);
    if (clash) {
      const consequences = yield* traced(clash, foundIn);
      return consequences.length <= longest ? { assumed, consequences, clash } : null;
    }
    const marks = [...(yield* chainedLeak(position)), ...(yield* chainedWay(position))];
    if (!marks.length) break;
    for (const mark of marks) foundIn.set(keyOf(mark), { mark, position });
    position = position.marked(marks);
  }
  return null;
}

/** Of these false assumptions, the refutation with the fewest consequences, and then the plainest. */
export function* shortestRefutation(position, assumptions) {
  const found = [];
  for (const assumed of assumptions.slice(0, MOST_WHAT_IFS)) {
    const refutation = yield* whatIf(position, assumed);
    if (refutation) found.push(refutation);
  }
  const effort = (refutation) => clashesOf(refutation).reduce((sum, clash) => sum + clash.effort, 0);
  found.sort(
    (one, other) => one.consequences.length - other.consequences.length || effort(one) - effort(other),
  );
  return found[0] ?? null;
}

export const clashesOf = ({ clash, consequences }) => [...consequences.map(({ reason }) => reason), clash];

/** What the easiest rule that applies finds, the plainest first. */
function* easiestDeductions(position) {
  for (const { name, rule, chained } of EASIEST_FIRST) {
    const found = [];
    for (const mark of (yield* rule(position)).slice(0, MOST_COMPARED)) {
      found.push({ mark, reason: yield* reasonFor(mark, position, chained), rule: name });
    }
    if (found.length) return found.sort((one, other) => one.reason.effort - other.reason.effort);
  }
  return [];
}

/** Those of the earlier findings that this one needs, each after its own premises. */
function restingOn(finding, earlier) {
  const needed = premisesOf(finding)
    .map((mark) => earlier.get(keyOf(mark)))
    .filter(Boolean);
  return [...new Set(needed.flatMap((last) => [...restingOn(last, earlier), last]))];
}

/** The same, for marks whose reasons are worked out only if they turn out to matter. */
function* traced(clash, foundIn) {
  const needed = new Map();
  const waiting = [...clash.premises];
  for (const mark of waiting) {
    const key = keyOf(mark);
    if (!foundIn.has(key) || needed.has(key)) continue;
    const reason = yield* reasonFor(mark, foundIn.get(key).position);
    needed.set(key, { mark, reason });
    waiting.push(...reason.premises);
  }
  return [...foundIn.keys()].filter((key) => needed.has(key)).map((key) => needed.get(key));
}

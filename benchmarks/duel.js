// Model players for benchmarks/duel.py. Each applies its rules as far as they go, picks the wire that it
// knows most about, and otherwise guesses that a wire is one-way.

import { dealOf } from "../diodes/web/game/duel/deals.js";
import { Supply } from "../diodes/web/game/supply.js";
import { callOf } from "../diodes/web/rules/duel/calls.js";
import { positionIn, RULES, settling } from "../diodes/web/rules/duel/deduction.js";
import { Duel, isYourPick } from "../diodes/web/rules/duel/duel.js";
import { least } from "../diodes/web/rules/hints/clashes.js";
import { has } from "../diodes/web/rules/hints/links.js";
import { endsOf } from "../diodes/web/rules/hints/position.js";
import { Store } from "../diodes/web/rules/record/store.js";
import { seeded } from "../tests/web/helper.js";

function finished(work) {
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

/** True for blocked, false for open, and null for not known. */
function knowledgeOf(duel, rules) {
  const { position } = finished(settling(positionIn(duel), RULES.slice(0, rules)));
  return (arc) => {
    const ends = endsOf(duel.puzzle, arc);
    return position.isUndecided(ends) ? null : !has(position.usable, ends);
  };
}

function play(start, rules, random, thoughts) {
  let duel = start;
  while (!duel.over) {
    // Players who have picked the same wires meet the same run.
    const key = `${duel.rounds.map(({ wire }) => wire).sort()}`;
    if (!thoughts.has(key)) thoughts.set(key, finished(duel.thinking()));
    const [thought, known] = [thoughts.get(key), knowledgeOf(duel, rules)];
    const unknowns = (wire) => (known(2 * wire) === null) + (known(2 * wire + 1) === null);
    const costs = duel.hidden.map((wire) => [wire, unknowns(wire) + random() / 2]);
    const wire = isYourPick(duel.rounds.length) ? least(costs, ([, cost]) => cost)[0] : thought.pick;
    const first = known(2 * wire) ?? !(known(2 * wire + 1) ?? random() < 0.5);
    const call = callOf(wire, (arc) => (arc & 1 ? (known(arc) ?? !first) : first));
    duel = duel.after(wire, call, thought);
  }
  return [duel.score.yours, duel.score.its];
}

/** For each duel, each player's score and the solver's. A player is how many of the rules it knows. */
export async function scores({ data, level, iterations, count, players }) {
  const [frame, random, all] = [{ supply: new Supply({ data }), record: new Store() }, seeded(20), []];
  for (let number = 1; number <= count; number++) {
    const { puzzle } = (await dealOf({ level, rival: `${iterations}`, no: `${number}` }, frame)).data;
    const thoughts = new Map();
    all.push(players.map((rules) => play(new Duel(puzzle, iterations, number), rules, random, thoughts)));
  }
  return all;
}

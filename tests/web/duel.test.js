// The duel's rules, its secrecy, and the rating.

import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { dealOf, paramsOf, ratingIn } from "../../diodes/web/game/duel/deals.js";
import { Session } from "../../diodes/web/game/duel/session.js";
import { Circuit } from "../../diodes/web/rules/circuit.js";
import { blocks } from "../../diodes/web/rules/duel/calls.js";
import { deducing } from "../../diodes/web/rules/duel/deduction.js";
import { Duel } from "../../diodes/web/rules/duel/duel.js";
import { LADDER, ratingOf, ratings, rungFor } from "../../diodes/web/rules/duel/ladder.js";
import { numberOf } from "../../diodes/web/rules/hints/position.js";
import { streakInWords } from "../../diodes/web/rules/record/totals.js";
import { inSlices } from "../../diodes/web/rules/slices.js";
import { gameData, newBrowser, newTab, setTime } from "./helper.js";

const data = gameData();
const tab = () => newTab([{ name: "duel", deal: dealOf }], { data });
const dealt = async (no) => (await tab().go({ level: "hard", rival: "30", no })).deal.data.puzzle;

async function playOut(frame, params, isRight) {
  const session = new Session(await frame.go(params), frame.record, () => {});
  while (!session.duel.over) {
    await session.think();
    session.pick(session.duel.hidden[0]);
    session.call = session.duel.truth(session.wire) ^ (isRight ? 0 : 3);
    session.lockIn();
    session.goOn();
  }
  return session;
}

beforeEach(() => {
  newBrowser();
  setTime("2026-12-23T12:00");
});

test("the solver's run is the same whatever the hidden answer is, and whatever you have called", async () => {
  const puzzle = await dealt("3");
  const hiddenTurned = puzzle.answer.map((arc) => (arc < 4 ? arc : arc ^ 1));
  assert.notDeepEqual(hiddenTurned, puzzle.answer);
  const thought = (answer, yours) => {
    const rounds = [0, 1].map((wire) => ({ wire, yours, its: 0 }));
    return inSlices(new Duel({ ...puzzle, answer }, 30, 3, rounds).thinking());
  };
  assert.deepEqual(await thought(hiddenTurned, 1), await thought(puzzle.answer, 2));
  assert.notDeepEqual(
    await thought(
      puzzle.answer.map((arc) => arc ^ 1),
      2,
    ),
    await thought(puzzle.answer, 2),
  );
});

test("every duel's answer matches its clues, reversed or not, and each deduction is true", async () => {
  for (const no of ["1", "2", "101", "102"]) {
    const puzzle = await dealt(no);
    const duel = new Duel(puzzle, 1, 0);
    assert.deepEqual(new Circuit(puzzle, puzzle.answer).broken(), []);
    for (const wire of duel.hidden) {
      for (const { mark } of await inSlices(deducing(duel, wire))) {
        const arc = numberOf(puzzle, mark.arc);
        assert.equal(mark.blocked, blocks(duel.truth(arc >> 1), arc));
      }
    }
  }
  assert.notDeepEqual((await dealt("1")).rows, (await dealt("101")).rows);
});

test("a rating follows Elo's formula, and picks the nearest rival", () => {
  const rung = LADDER[3];
  const expected = 1 / (1 + 10 ** ((ratingOf(rung) - 1000) / 400));
  for (const score of [0, 0.5, 1])
    assert.deepEqual(ratings([{ ...rung, score }]), [Math.round(1000 + 80 * (score - expected))]);
  for (const each of LADDER) assert.equal(rungFor(ratingOf(each)), each);
});

test("wins lead up the ladder, and a puzzle counts once whoever the rival is", async () => {
  const frame = tab();
  const met = [];
  for (let count = 0; count < 6; count++) {
    setTime(Date.now() + 1000);
    met.push((await playOut(frame, { no: "next" }, true)).play.deal.data);
  }
  assert.ok(ratingOf(met.at(-1)) > ratingOf(met[0]));
  const before = ratingIn(frame.record);
  await playOut(frame, paramsOf({ ...met[0], iterations: 1000 }), false);
  assert.equal(ratingIn(frame.record), before);
});

test("the day's duel by its link is the day's", async () => {
  const { deal } = await tab().go({ day: "2026-12-23" });
  newBrowser();
  const friend = tab();
  await playOut(friend, paramsOf(deal.data), false);
  assert.equal(streakInWords(friend.record), "1-day streak");
});

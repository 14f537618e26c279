// The duel's rules, its secrecy, and the rating.

import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { dealOf, paramsOf, ratingIn } from "../../diodes/web/game/duel/deals.js";
import { isDuelGame, Session } from "../../diodes/web/game/duel/session.js";
import { Circuit } from "../../diodes/web/rules/circuit.js";
import { blocks, withShown } from "../../diodes/web/rules/duel/calls.js";
import { deducing } from "../../diodes/web/rules/duel/deduction.js";
import { Duel } from "../../diodes/web/rules/duel/duel.js";
import { LADDER, ratingOf, ratings, rungFor } from "../../diodes/web/rules/duel/ladder.js";
import { numberOf } from "../../diodes/web/rules/hints/position.js";
import { encode } from "../../diodes/web/rules/link.js";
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

// A one-way ring A→B→C→A, whose diodes no clue can show, and a tail C→D.
const RING = {
  title: "Ring",
  names: ["A", "B", "C", "D"],
  points: [
    [100, 100],
    [300, 100],
    [200, 300],
    [400, 300],
  ],
  wires: [
    [0, 1],
    [1, 2],
    [2, 0],
    [2, 3],
  ],
  rows: ["-??1", "1-??", "??-?", "0??-"],
  answer: null,
  count: null,
  given: { blocked: [1, 3, 5], open: [0] },
};

test("a shared puzzle's duel has a round for each wire not given, and is unrated", async () => {
  const frame = tab();
  const session = await playOut(frame, { puzzle: encode(RING), rival: "1000" }, true);
  const { duel, play } = session;
  assert.deepEqual(duel.puzzle.answer, [1, 3, 5, 7]);
  assert.deepEqual(duel.rounds.map(({ wire }) => wire).sort(), [1, 2, 3]);
  assert.deepEqual(duel.score, { yours: 3, its: 3 });
  assert.deepEqual([play.deal.title, session.rated, ratingIn(frame.record)], ["Duel: Ring", false, 1000]);
  assert.deepEqual(new Circuit(withShown(duel.puzzle, duel.shown), duel.puzzle.answer).broken(), []);
  assert.deepEqual(paramsOf(play.deal.data), { puzzle: encode(RING), rival: "1000" });
  assert.ok(isDuelGame(play.deal.data, play.state));
});

test("a call that a given direction rules out cannot be made", async () => {
  const frame = tab();
  const session = new Session(await frame.go({ puzzle: encode(RING) }), frame.record, () => {});
  session.pick(0);
  assert.equal(session.wire, null);
  session.pick(1);
  const taken = [0, 1, 2, 3].filter((call) => {
    session.choose(call);
    return session.call === call;
  });
  assert.deepEqual(taken, [2, 3]);
});

test("a puzzle that will not do for a duel is declined with the reason", async () => {
  const declined = (changes, words) =>
    assert.rejects(tab().go({ puzzle: encode({ ...RING, ...changes }) }), words);
  await declined({ rows: ["-??1", "1-??", "??-?", "???-"] }, /has several: D→C may be open or blocked/);
  await declined({ rows: ["-0?1", "1-??", "??-?", "0??-"] }, /has no solution/);
  await declined({ count: { min: 4, max: 4 } }, /count of diodes/);
  await declined({ given: { blocked: [1, 3, 5, 7], open: [0, 2, 4, 6] } }, /no wire to call/);
});

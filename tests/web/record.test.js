// The record of games: merging, and the ways in which progress must not be lost or counted twice.

import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { streak } from "../../diodes/web/rules/days.js";
import { loadProgress, progressText } from "../../diodes/web/rules/record/file.js";
import { isUnfinished, mergedGame, trimmed } from "../../diodes/web/rules/record/game.js";
import { Store } from "../../diodes/web/rules/record/store.js";
import {
  daysPlayed,
  earlierTotals,
  solvedByKind,
  solvedCount,
} from "../../diodes/web/rules/record/totals.js";
import { newBrowser, newTab, sample, seeded, setTime } from "./helper.js";

/** The least that a mode can be. A number is the same game whatever it is reached as. */
const toy = {
  name: "puzzle",
  deal: ({ no = "1", day = null, kind = "easy" }) => ({
    id: `puzzle:${no}`,
    title: `No. ${no}`,
    kind,
    day,
    address: { no, kind },
    data: { no },
  }),
};
const tab = () => newTab([toy]);
const load = (text) => loadProgress(new Store(), text, () => true);
const file = () => progressText(new Store());
const solved = () => solvedCount(new Store(), "puzzle");

async function win(params) {
  const play = await tab().go(params);
  play.save({ moves: 9 });
  play.finish("won");
  return play;
}

beforeEach(() => {
  newBrowser();
  setTime("2026-12-23T12:00");
});

test("three wins here and two in a file make five, however often it is loaded", async () => {
  for (const no of "12") await win({ no });
  const text = file();
  newBrowser();
  for (const no of "345") await win({ no });
  assert.match(load(text), /2 more puzzles solved/);
  assert.match(load(text), /already has everything/);
  assert.equal(solved(), 5);
});

test("a puzzle begun here and won elsewhere is won, in the open tab too, and counts once", async () => {
  await win({ no: "7" });
  const text = file();
  newBrowser();
  const play = await tab().go({ no: "7" });
  for (let moves = 1; moves < 30; moves++) play.save({ moves });
  load(text);
  assert.ok(play.catchUp());
  assert.deepEqual([play.over, play.state], [true, { moves: 9 }]);
  assert.deepEqual(new Store().games().filter(isUnfinished), []);
  assert.equal(solved(), 1);
});

test("a daily game stays one when it is opened again as something else", async () => {
  (await tab().go({ no: "7", day: "2026-12-23", kind: "daily" })).save({ moves: 1 });
  await win({ no: "7", kind: "link" });
  assert.equal(streak(daysPlayed(new Store())), 1);
  assert.deepEqual(solvedByKind(new Store(), "puzzle"), { daily: 1 });
});

test("no unfinished game and no result is dropped to make room", async () => {
  const frame = tab();
  for (let no = 0; no < 300; no++) {
    setTime(Date.now() + 1000);
    const play = await frame.go({ no: `${no}` });
    if (no % 3 < 2) play.save({ moves: no });
    if (no % 3 === 1) play.finish("won");
  }
  const games = frame.record.games();
  assert.equal(games.filter(isUnfinished).length, 100);
  assert.equal(solved(), 100);
  assert.ok(games.length < 220 && games.filter(({ over, state }) => over && state).length < 70);
  assert.deepEqual((await frame.go({ no: "0" })).state, { moves: 0 });
  const oldest = await frame.go({ no: "1" });
  assert.deepEqual(
    [oldest.again, oldest.over, oldest.state, oldest.deal.data],
    [true, false, null, { no: "1" }],
  );
});

test("a second win keeps the first result, with its hints, and does not count", async () => {
  const first = await tab().go({ no: "7" });
  first.countHint();
  first.finish("won", { stars: 1 });
  const second = await tab().go({ no: "7" });
  assert.deepEqual([second.over, second.hints], [true, 1]);
  second.playAgain();
  second.finish("won", { stars: 3 });
  second.addFacts({ slips: 0 });
  assert.ok(second.again);
  const { hints, facts } = new Store().get("puzzle:7").result;
  assert.deepEqual([hints, facts, solved()], [1, { stars: 1 }, 1]);
});

test("a hint is remembered, though no move was made", async () => {
  const frame = tab();
  (await frame.go({ no: "7" })).countHint();
  for (let no = 10; no < 40; no++) await frame.go({ no: `${no}` });
  assert.equal((await frame.go({ no: "7" })).hints, 1);
});

test("time spent thinking outlives a tab that is closed without warning", async () => {
  const play = await tab().go({ no: "7" });
  play.tick(5);
  play.save({ moves: 1 });
  for (let i = 0; i < 60; i++) play.tick(0.25);
  assert.equal((await tab().arrive()).seconds, 15);
});

for (const [opened, won, counts] of [
  ["2026-12-23T23:58", "2026-12-24T00:01", true],
  ["2026-12-24T00:01", "2026-12-24T00:05", false],
  ["2026-12-23T12:00", "2026-12-27T12:00", false],
  ["2026-12-22T20:00", "2026-12-22T20:05", true],
  ["2026-12-01T20:00", "2026-12-01T20:05", false],
]) {
  test(`the game of the 23rd, opened at ${opened} and won at ${won}`, async () => {
    setTime(opened);
    await tab().go({ no: "7", day: "2026-12-23" });
    setTime(won);
    await win({ no: "7", day: "2026-12-23" });
    assert.deepEqual(daysPlayed(new Store()), { "2026-12-23": { onTheDay: counts } });
  });
}

test("two tabs follow one game, and a stale one cannot undo the other's work", async () => {
  const [one, other] = [await tab().go({ no: "7" }), await tab().go({ no: "7" })];
  one.save({ moves: 1 });
  assert.deepEqual([other.catchUp(), other.state, other.catchUp()], [true, { moves: 1 }, false]);
  for (const moves of [2, 3, 4]) one.save({ moves });
  let redrawn = 0;
  other.onOvertaken = () => redrawn++;
  other.save({ moves: "stale" });
  assert.deepEqual([redrawn, other.state, one.catchUp()], [1, { moves: 4 }, false]);
});

test("a damaged game in storage costs no other", async () => {
  for (const no of "12") await win({ no });
  localStorage.setItem("diodes.record.game.puzzle:1", '{"version":1,"value":{"mode":"puzzle"}}');
  localStorage.setItem("diodes.record.game.puzzle:3", "{");
  assert.equal(solved(), 1);
  await win({ no: "3" });
  assert.equal(solved(), 2);
});

/** A browser after random play on a few games, and perhaps with an old profile. */
async function randomFile(random) {
  const below = (count) => Math.floor(random() * count);
  const old = { ...sample("profile-v2.json"), solved: { easy: below(9) }, counted: [`g${below(3)} won`] };
  newBrowser(below(2) ? { profile: old } : {});
  const frame = tab();
  const moves = [
    () =>
      frame.go({
        no: `${below(4)}`,
        kind: ["easy", "link"][below(2)],
        ...(below(4) ? {} : { day: "2026-12-23" }),
      }),
    () => frame.play.save({ moves: below(3) }),
    () => frame.play.tick(1 + below(3)),
    () => frame.play.countHint(),
    () => frame.play.finish(["won", "given up"][below(2)], { score: below(3) }),
    () => frame.play.addFacts({ stars: below(3) }),
    () => frame.play.playAgain(),
    () => setTime(`2026-12-2${3 + below(2)}T12:0${below(2)}`),
  ];
  await moves[0]();
  for (let count = below(25); count--; ) await moves[below(moves.length)]();
  const contents = JSON.parse(file());
  contents.games = contents.games.map((game) => (game.over && !below(4) ? trimmed(game) : game));
  return JSON.stringify(contents);
}

function union(...texts) {
  newBrowser();
  for (const text of texts) load(text);
  const { games, tallies } = new Store().contents();
  const byId = Object.fromEntries(games.map((game) => [game.deal.id, game]));
  const sorted = tallies.map((tally) => JSON.stringify(tally)).sort();
  return { text: file(), record: { byId, sorted, earlier: earlierTotals(new Store()), solved: solved() } };
}

test("merging is commutative, associative and idempotent, and loses no game", async () => {
  const random = seeded(18);
  let overlaps = 0;
  for (let trial = 0; trial < 120; trial++) {
    const [a, b, c] = [await randomFile(random), await randomFile(random), await randomFile(random)];
    const { record, text } = union(a, b);
    assert.deepEqual(union(b, a).record, record);
    assert.deepEqual(union(a, b, a, text, b).record, record);
    assert.deepEqual(union(text, c).record, union(a, union(b, c).text).record);
    const accounts = [a, b].flatMap((each) => JSON.parse(each).games);
    overlaps += accounts.length - Object.keys(record.byId).length;
    for (const game of accounts) {
      const kept = record.byId[game.deal.id];
      assert.deepEqual(mergedGame(game, game), game);
      assert.ok(!game.result || kept.result.at <= game.result.at, "the first result stays");
      assert.ok(!game.deal.day || kept.deal.day === game.deal.day, "a daily game stays one");
      const sameStage = kept.go === game.go && kept.over === game.over;
      assert.ok(
        sameStage ? kept.revision >= game.revision : kept.go > game.go || (kept.go === game.go && kept.over),
      );
    }
  }
  assert.ok(overlaps > 80, `only ${overlaps} games were in both`);
});

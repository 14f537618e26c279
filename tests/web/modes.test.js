// The real modes' deals and sessions, on the record, with no DOM.

import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { linkTo, placeIn } from "../../diodes/web/game/address.js";
import { isDuelGame } from "../../diodes/web/game/duel/session.js";
import { dealOf as huntOf } from "../../diodes/web/game/hunt/deals.js";
import { Session as HuntSession } from "../../diodes/web/game/hunt/session.js";
import { paramsAfter, dealOf as puzzleOf } from "../../diodes/web/game/puzzle/deals.js";
import { prompt } from "../../diodes/web/game/puzzle/prompt.js";
import { Session } from "../../diodes/web/game/puzzle/session.js";
import { isHuntGame } from "../../diodes/web/rules/hunt/game.js";
import { encode } from "../../diodes/web/rules/link.js";
import { isPuzzleGame } from "../../diodes/web/rules/play/game.js";
import { loadProgress, progressText } from "../../diodes/web/rules/record/file.js";
import { isUnfinished } from "../../diodes/web/rules/record/game.js";
import { huntScore, solvedByKind, solvedCount, streakInWords } from "../../diodes/web/rules/record/totals.js";
import { gameData, newBrowser, newTab, sample, sampleText, setTime } from "./helper.js";

const data = gameData();
const tab = () =>
  newTab(
    [
      { name: "puzzle", deal: puzzleOf },
      { name: "hunt", deal: huntOf },
    ],
    { data },
  );
const pause = () => new Promise((resolve) => setTimeout(resolve));
const sessionIn = (frame) => new Session(frame.play, () => {});
const isSound = ({ mode, deal, state }) =>
  ({ hunt: isHuntGame, puzzle: isPuzzleGame, duel: isDuelGame })[mode](deal.data, state);
const load = (frame, text) => loadProgress(frame.record, text, isSound);

async function win(frame, params) {
  await frame.go(params, "puzzle");
  const session = sessionIn(frame);
  while (!session.game.matches) {
    session.askForHint();
    await pause();
  }
  return frame.play;
}

beforeEach(() => {
  newBrowser();
  setTime("2026-12-23T12:00");
});

test("the day's puzzle from a friend's link is the day's puzzle, and goes on from where it was", async () => {
  const frame = tab();
  const daily = await frame.go({ day: "2026-12-23" });
  sessionIn(frame).askForHint();
  const link = { puzzle: encode(daily.deal.data.puzzle) };
  assert.equal((await frame.go(link)).hints, 1);
  newBrowser();
  const friend = tab();
  assert.equal((await win(friend, link)).deal.title, daily.deal.title);
  assert.equal(streakInWords(friend.record), "1-day streak");
});

test("another puzzle under the title of the day's is not the day's", async () => {
  const frame = tab();
  const { title } = (await frame.go({ day: "2026-12-23" })).deal.data.puzzle;
  const other = (await frame.go({ level: "easy", no: "2-1" })).deal.data.puzzle;
  const { deal } = await frame.go({ puzzle: encode({ ...other, title }) });
  assert.deepEqual([deal.day, deal.kind], [null, "link"]);
});

test("the day's hunt by its level and number keeps the streak", async () => {
  const frame = tab();
  const session = new HuntSession(await frame.go({ level: "medium", no: "20261223" }, "hunt"), frame.option);
  session.setMarks(session.game.hunt.faults);
  session.declare();
  assert.equal(streakInWords(frame.record), "1-day streak");
  assert.deepEqual(huntScore(frame.record), [1, 0]);
});

test("a number that was solved elsewhere is not dealt again", async () => {
  const there = tab();
  for (const no of ["2-2", "2-3"]) await win(there, { level: "easy", no });
  const text = progressText(there.record);
  newBrowser();
  const frame = tab();
  load(frame, text);
  const dealt = new Set();
  const distinct = new Set(data.stock.levels.easy.map(([shape, , table]) => shape + table)).size;
  for (let count = 2; count < distinct; count++) {
    setTime(Date.now() + 1000);
    (await frame.go({ level: "easy", no: "next" })).start();
    dealt.add(frame.params.no);
  }
  assert.deepEqual([dealt.size, dealt.has("2-2"), dealt.has("2-3")], [distinct - 2, false, false]);
  await assert.rejects(frame.go({ level: "easy", no: "next" }), /begun all 100/);
});

test("a hint that was being read is there again, at its step, and is counted once", async () => {
  const frame = tab();
  await frame.go({ level: "hard", no: "2-1" });
  const first = sessionIn(frame);
  for (let presses = 0; presses < 2; presses++, await pause()) first.askForHint();
  await frame.go({ level: "hard", no: "2-2" });
  await frame.go({ level: "hard", no: "2-1" });
  const second = sessionIn(frame);
  await pause();
  assert.deepEqual([second.hinting.text, second.hinting.step, frame.play.hints], [first.hinting.text, 1, 1]);
});

test("the path goes on at the first that is unsolved", async () => {
  const frame = tab();
  for (const path of "12") await win(frame, { path });
  assert.match((await puzzleOf({}, frame)).title, /^Path 3/);
});

test("easy follows only itself", async () => {
  const frame = tab();
  const { puzzle } = (await frame.go({ level: "hard", no: "2-1" })).deal.data;
  const stranger = {
    puzzle: encode({ ...puzzle, title: "", names: [..."abcdefghijkl"].slice(0, puzzle.names.length) }),
  };
  const following = [];
  for (const params of [{ path: "40" }, stranger, { level: "expert" }, { level: "easy" }])
    following.push(paramsAfter((await frame.go(params)).deal, frame).level);
  assert.deepEqual(following, ["hard", "medium", "expert", "easy"]);
});

test("a move whose opposite broke a clue in a trial is marked as proved, and the trial is not logged", async () => {
  const frame = tab();
  await frame.go({ path: "6" });
  const { game } = sessionIn(frame);
  game.beginTrial();
  game.set(0, "block");
  game.dropTrial();
  assert.match(prompt({ game }, [], "").text, /A→B blocked, a clue broke.* must be open/);
  game.set(0, "open");
  assert.deepEqual(
    game.moves().map(({ arc, mark, proved }) => [arc, mark, proved]),
    [[0, "open", true]],
  );
});

for (const [mode, params, words] of [
  ["puzzle", { level: "hard", no: "seventeen" }, /such as 2-17/],
  ["puzzle", { level: "constructor" }, /no level “constructor”/],
  ["puzzle", { day: "2026-02-30" }, /not a day/],
  ["puzzle", { day: "2027-01-01" }, /still to come/],
  ["puzzle", { day: "2020-01-01" }, /from 22 November 2026 to 24 December 2027/],
  ["puzzle", { path: "0" }, /puzzles 1 to/],
  ["puzzle", { puzzle: "1.abc" }, /damaged or cut short/],
  ["puzzle", { from: "build" }, /Build is empty/],
  ["hunt", { level: "hard", no: "1234567890" }, /up to nine digits/],
  ["hunt", { puzzle: encode(data.firstHunt.drawing) }, /needs planned diodes/],
  ["hunt", { puzzle: encode(data.firstHunt.drawing, true), faults: "4" }, /1 to 3 faults/],
  ["hunt", { puzzle: encode({ ...data.firstHunt.drawing, answer: [] }, true) }, /No fault would show/],
]) {
  test(`${JSON.stringify(params).slice(0, 50)} is refused with its cause`, () =>
    assert.rejects(tab().go(params, mode), words));
}

test("a link names its place, and one too long for a server keeps it out of the request", () => {
  for (const puzzle of ["1.short", `1.${"x".repeat(9000)}`]) {
    const place = { mode: "hunt", params: { puzzle, no: "7" } };
    const address = new URL(linkTo("https://example.org/game/", place));
    assert.deepEqual(placeIn(address), place);
    assert.ok(address.search.length < 8000);
  }
});

test("a released game that was changed after its win opens at the win", async () => {
  const saved = sample("game-v2.json");
  const { answer } = saved.game.deal.puzzle;
  const log = [answer, answer.slice(1)].map((blocked) => ({ at: 5, arc: answer[0], blocked, opened: [] }));
  newBrowser({
    game: {
      ...saved,
      game: { ...saved.game, log, stack: { past: [], present: log[1], future: [] }, wonAt: 5 },
    },
  });
  const frame = tab();
  await frame.arrive();
  assert.deepEqual([frame.play.over, sessionIn(frame).game.position.blocked], [true, answer]);
});

const RELEASED = {
  "version 1": { game: "game-v1.json", shelf: "shelf-v1.json", profile: "profile-v1.json" },
  "version 2": {
    game: "game-v2.json",
    shelf: "shelf-v2.json",
    profile: "profile-v2.json",
    hunt: "hunt-v1.json",
    "hunt-shelf": "hunt-shelf-v1.json",
  },
};

/** Each old game is in the record with its moves, and each old count is in the totals. */
function assertWhole({ record }, games, { solved }) {
  const kept = record.games().map(({ state }) => JSON.stringify(state?.log));
  for (const { log } of games) assert.ok(kept.includes(JSON.stringify(log)));
  const total = Object.values(solved).reduce((sum, count) => sum + count, 0);
  assert.equal(solvedCount(record, "puzzle") + solvedCount(record, "hunt"), total);
}

for (const [name, files] of Object.entries(RELEASED)) {
  test(`a browser's saves of ${name} come in whole, and once`, async () => {
    const saved = Object.fromEntries(Object.entries(files).map(([key, file]) => [key, sample(file)]));
    newBrowser(saved);
    const games = Object.values(saved).flatMap((each) => each.game ?? each.games ?? []);
    for (const frame of [tab(), tab()]) assertWhole(frame, games, saved.profile);
    const frame = tab();
    assert.match(load(frame, progressText(frame.record)), /already has everything/);
    assert.equal((await frame.arrive()).deal.title, saved.game.game.deal.title);
  });
}

for (const name of ["progress-v1.json", "progress-v1-hunts.json"]) {
  test(`${name} comes in whole, and once`, () => {
    const [frame, { games, hunts = [], profile }] = [tab(), sample(name)];
    assert.match(load(frame, sampleText(name)), /^Loaded/);
    assert.match(load(frame, sampleText(name)), /already has everything/);
    assertWhole(frame, [...games, ...hunts], profile);
  });
}

for (const [name, open] of Object.entries({
  "progress-v2.json": () => load(tab(), sampleText("progress-v2.json")),
  "record-v1.json": () => newBrowser(sample("record-v1.json")),
})) {
  test(`${name} opens with its wins, its streak and its games in hand`, () => {
    open();
    const { record } = tab();
    assert.deepEqual(solvedByKind(record, "puzzle"), { lesson: 1, daily: 1 });
    assert.equal(streakInWords(record), "1-day streak");
    const unfinished = record.games().filter(isUnfinished);
    assert.deepEqual(
      unfinished.map(({ deal, state }) => [deal.title, (state.log ?? state.rounds).length]),
      [
        ["Duel with Glow: hard no. 5", 1],
        ["Easy hunt no. 2", 1],
        ["Hard stairs, no. 2-17", 2],
      ],
    );
  });
}

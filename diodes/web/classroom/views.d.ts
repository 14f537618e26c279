// Written by `python -m diodes.room.typescript`, from the records in diodes/room.

import type { PuzzleData } from "../rules/messages.js";

export interface Attempt {
  blocked: Array<number>;
  opened: Array<number>;
  revision: number;
  moves: number;
  hints: number;
  handUp: boolean;
  movedAt: number;
}

export interface Calls {
  wire: number;
  votes: Array<number>;
  ours: number;
  byHands: boolean;
  solvers: number;
  truth: number | null;
}

export interface Cast {
  choice: Array<number>;
  outcome: "cancelled" | "counted" | "too late";
}

export interface Comparison {
  shares: Shares;
  solvers: Array<number>;
  at: number;
}

export interface CopiesForTeacher {
  kind: "copies";
  id: string;
  puzzle: PuzzleData;
  round: number;
  cells: Array<Array<number>>;
  x: Array<Array<number>>;
  xa: Array<Array<number> | null>;
  held: Array<number>;
  byStudents: Array<number>;
  students: number;
  handedIn: number;
  cheapest: number;
  concurred: boolean;
  xb: Array<number> | null;
  errors: Array<number>;
  solved: boolean;
  runOn: RunOn | null;
}

export interface CopyForStudent {
  kind: "copies";
  id: string;
  puzzle: PuzzleData;
  round: number;
  isOpen: boolean;
  hand: Hand | null;
  ranOn: boolean;
  found: Array<number> | null;
}

export interface Course {
  mostFaults: number;
  suspects: number;
  par: number;
  wrongCost: number;
  cost: number;
  stage: "declare" | "measure" | "over";
  turns: Array<Turn>;
  suspicion: Array<number>;
  ending: Ending | null;
}

export interface DebateForStudent {
  arc: number;
  stage: "reason" | "result" | "revote" | "talk" | "vote";
  votes: Array<OwnVote>;
  tallies: Array<Tally>;
  verdict: "blocked" | "either" | "open" | null;
}

export interface DebateForTeacher {
  arc: number;
  stage: "reason" | "result" | "revote" | "talk" | "vote";
  cast: number;
  voters: number;
  tallies: Array<Tally>;
  slide: Slide | null;
  slidesLeft: number;
}

export interface DuelCourse {
  rounds: number;
  round: number;
  iterations: number;
  stage: "calls" | "over" | "pick" | "truth" | "vote";
  hidden: Array<number>;
  wire: number | null;
  played: Array<Calls>;
  answer: Array<number> | null;
}

export interface DuelForStudent {
  kind: "duel";
  id: string;
  puzzle: PuzzleData;
  course: DuelCourse;
  vote: OwnVote;
  ownCalls: Array<number | null>;
}

export interface DuelForTeacher {
  kind: "duel";
  id: string;
  puzzle: PuzzleData;
  course: DuelCourse;
  cast: number;
  voters: number;
  leaders: Array<[Array<number>, number]>;
  thought: Thought | null;
  best: number;
  beatTheSolver: number;
}

export interface Ending {
  faults: Array<number>;
  solver: Array<Turn>;
}

export interface Guess {
  faults: Array<number>;
  isRight: boolean;
}

export interface Hand {
  cell: Array<number>;
  x: Array<number>;
  mine: Mended | null;
  cheapest: Array<number> | null;
  used: UsedMend | null;
}

export interface HuntForStudent {
  kind: "hunt";
  id: string;
  puzzle: PuzzleData;
  course: Course;
  vote: OwnVote;
  guess: Guess | null;
}

export interface HuntForTeacher {
  kind: "hunt";
  id: string;
  puzzle: PuzzleData;
  course: Course;
  cast: number;
  voters: number;
  leaders: Array<[Array<number>, number]>;
  agree: number;
  guessed: number;
  named: number;
}

export interface Invitation {
  type: "invitation";
  link: string;
  qr: string;
  hosts: Record<string, string>;
  chosen: string | null;
  isOffline: boolean;
}

export interface Light {
  cells: Array<Array<number>>;
  nodes: Array<number>;
  route: Array<number>;
  diodes: Array<number>;
  ringed: Array<number>;
  links: Array<Array<number>>;
  barred: Array<number>;
}

export interface Mended {
  blocked: Array<number>;
  cost: number;
  outcome: "cancelled" | "counted" | "too late";
}

export interface Notice {
  type: "notice";
  text: string;
  about: string;
}

export interface OwnVote {
  number: number;
  isOpen: boolean;
  cast: Cast | null;
}

export interface Pong {
  type: "pong";
}

export interface RaceForStudent {
  kind: "race";
  id: string;
  puzzle: PuzzleData;
  seconds: number;
  attempt: Attempt;
  win: Win | null;
  place: number | null;
  standing: Standing;
  debate: DebateForStudent | null;
}

export interface RaceForTeacher {
  kind: "race";
  id: string;
  puzzle: PuzzleData;
  seconds: number;
  method: string;
  standing: Standing;
  moves: number;
  stuck: number;
  working: number;
  removed: number;
  runners: Array<Runner>;
  podium: Array<[string, number]>;
  comparison: Comparison | null;
  answer: Array<number> | null;
  wasRevealed: boolean;
  hasVoted: boolean;
  debate: DebateForTeacher | null;
}

export interface Refusal {
  type: "refusal";
  cause: "busy" | "closed" | "code" | "damaged" | "full" | "locked" | "replaced" | "rule";
  text: string;
}

export interface Results {
  type: "results";
  csv: string;
}

export interface RollCall {
  type: "rollcall";
  students: Array<RollEntry>;
}

export interface RollEntry {
  student: number;
  name: string;
  connected: boolean;
  removed: boolean;
  state: string;
}

export interface RunOn {
  rounds: Array<number>;
  estimates: Array<Array<number>>;
  errors: Array<number>;
  solution: Array<number> | null;
}

export interface Runner {
  progress: number;
  state: string;
}

export interface Shares {
  moved: number;
  blocking: Array<number>;
  divisive: number | null;
}

export interface Slide {
  text: string;
  light: Light;
  blocked: Array<number>;
  opened: Array<number>;
}

export interface Standing {
  students: number;
  needed: number;
  done: number;
  ahead: number;
  winner: "class" | "nobody" | "solver" | null;
  victory: Victory | null;
  solverStarts: number;
  solverStops: number;
  solverFinishes: boolean;
}

export interface StudentView {
  type: "studentview";
  name: string;
  removed: boolean;
  switches: Switches;
  isRunning: boolean;
  activity: any | null;
}

export interface Switches {
  paused: boolean;
  hints: boolean;
  locked: boolean;
  names: boolean;
  choosing: boolean;
}

export interface Tally {
  open: number;
  blocked: number;
}

export interface TeacherView {
  type: "teacherview";
  switches: Switches;
  joined: number;
  away: number;
  newest: Array<string>;
  activity: any | null;
  busy: boolean;
  warning: string | null;
}

export interface Thought {
  iterations: number;
  frames: Array<Array<number>>;
  estimate: Array<number>;
}

export interface Turn {
  left: number;
  cell: Array<number> | null;
  current: boolean;
  faults: Array<number> | null;
  isRight: boolean;
}

export interface UsedMend {
  by: "classmate" | "computer" | "you";
  blocked: Array<number>;
}

export interface Victory {
  at: number;
  finished: number;
  students: number;
}

export interface Welcome {
  type: "welcome";
  code: string;
  key: string;
}

export interface Win {
  at: number;
  students: number;
  outcome: "cancelled" | "counted" | "too late";
}

export interface Workbook {
  type: "workbook";
  xlsx: string;
}

// Written by `python -m diodes.board.typescript`, from diodes/board/*messages.py.

export interface AddressData {
  query: string;
}

export interface AdviceData {
  cell: number[] | null;
  words: string;
  prospects: string[];
}

export interface BuildData {
  stamp: number[];
  findings: FindingsData | null;
  repair: RepairData | null;
  advice: AdviceData | null;
}

export interface Built {
  drawing: PuzzleData | null;
  refusals: (string | null)[];
}

export interface ChangeData {
  number: number;
  keys: string[];
  kind: "edit" | "link" | "quiet";
}

export interface ClassData {
  address: string;
  command: string | null;
  own: PuzzleData | null;
  ownFault: string;
}

export interface CopiesData {
  puzzle: PuzzleData;
  voting: boolean;
}

export interface CopyData {
  cell: number[];
  bits: string | null;
}

export interface CopyFieldData {
  text: string;
  label: string;
}

export interface CountData {
  min: number;
  max: number | null;
}

export interface DealRequest {
  token: string;
  kind: string;
  any: boolean;
  number: number;
  edition: number;
  day: string | null;
}

export interface Dealt {
  token: string;
  puzzle: PuzzleData;
  level: string | null;
}

export interface DoubtData {
  cell: number[];
  conflict: number[][];
  reason: string;
}

export interface DraftData {
  title: string;
  names: string[];
  points: number[][];
  wires: number[][];
  rows: string[];
  answer: number[] | null;
  count: CountData | null;
  typed: boolean;
  spare: string[] | null;
  covered: string[] | null;
  hand: number[];
  variation: number[] | null;
  shown: "solver" | "answer" | "hand" | "plan" | "variation" | null;
  solver: SolverData;
  watched: boolean;
  faults: number;
}

export interface FindingsData {
  status: string;
  headline: string;
  details: string;
  rows: string[] | null;
  alwaysBlocked: number[];
  alwaysOpen: number[];
  choices: number[];
  conflict: number[][];
  minimal: boolean;
}

export interface HistoryData {
  iterations: number[];
  concur: string;
  error: number[];
  stride: number;
  settled: number[];
}

export interface HuntData {
  levels: Record<string, LevelData>;
  week: string[];
  first: Wish;
  linked: LinkedHunt | null;
  built: Built | null;
}

export interface HuntReport {
  playing: Wish;
  link: string | null;
  onLink: boolean;
}

export interface LeaveRequest {
  token: string;
  page: string;
  blocked: number[];
}

export interface LessonData {
  puzzle: PuzzleData;
  sentence: string;
}

export interface LevelData {
  mostFaults: number;
  shapes: PuzzleData[];
}

export interface Linked {
  link: string;
  puzzle: PuzzleData;
  level: string | null;
}

export interface LinkedHunt {
  link: string;
  wish: Wish;
}

export interface MeasureData {
  stamp: number[];
  cell: number[] | null;
  fewest: number;
}

export interface NotDealt {
  token: string;
  fault: string;
}

export interface Offer {
  served: boolean;
  lessons: LessonData[];
  own: string[];
}

export interface PlayData {
  offer: Offer;
  linked: Linked | null;
  dealt?: Dealt | NotDealt | null;
  rivalry?: Rivalry | null;
}

export interface PlayReport {
  playing: Playing;
  link: string | null;
  wants: Wants;
  at: number;
}

export interface Playing {
  puzzle: PuzzleData;
  kind: string;
  level: string | null;
  link: string | null;
}

export interface PuzzleData {
  title: string;
  names: string[];
  points: number[][];
  wires: number[][];
  rows: string[];
  answer: number[] | null;
  count: CountData | null;
}

export interface RecipeData {
  full: PuzzleData;
  hidden: PuzzleData;
}

export interface RepairData {
  words: string;
  doubts: DoubtData[];
  alternative: number[][];
}

export interface Replay {
  method: string;
  finished: boolean;
  iterations: number;
  seconds: number;
  guesses: string;
}

export interface RivalRequest {
  token: string;
  puzzle: PuzzleData;
  level: string | null;
}

export interface Rivalry {
  token: string;
  run: Replay;
  guessable: boolean;
}

export interface RunData {
  iterations: number[];
  concur: string;
  error: number[];
  stride: number;
  settled: number[];
  id: string;
  found: number | null;
  threshold: number | null;
}

export interface SandboxData {
  puzzle: PuzzleData;
}

export interface ShellData {
  session: string;
  stamp: number[] | null;
  draft: DraftData | null;
  changes: ChangeData[];
  linkOpened: boolean;
}

export interface ShellReport {
  session: string;
  browser: string;
  query: string;
  stamp: number[];
  draft: DraftData;
  at: number;
}

export interface SolveData {
  puzzle: PuzzleData;
  animated: boolean;
  run: RunData | null;
  placement: number[] | null;
  conflict: number[][];
  reason: string | null;
  copy: CopyData | null;
}

export interface SolveReport {
  run: string;
  cell: number[] | null;
  playedOut: boolean;
}

export interface SolverData {
  method?: string;
  seed?: number;
  beta?: number;
  max_iterations?: number;
  time_limit?: number;
  measured_only?: boolean;
  shortcuts?: boolean;
  min_cut?: boolean;
}

export interface VerifyData {
  puzzle: PuzzleData;
  solution: number[] | null;
  channel: string;
  choices: number[];
  conflict: number[][];
  faults: number[];
}

export interface Wants {
  deal: DealRequest | null;
  rival: RivalRequest | null;
  leave: LeaveRequest | null;
}

export interface Wish {
  level: string | null;
  drawing: PuzzleData | null;
  mostFaults: number;
  number: number;
}

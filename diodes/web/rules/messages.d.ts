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

export interface ChangeData {
  number: number;
  keys: string[];
  kind: "edit" | "link" | "quiet";
}

export interface ChapterData {
  title: string;
  idea: string;
  lessons: LessonData[];
}

export interface ClassData {
  address: string;
  command: string | null;
  own: PuzzleData | null;
  ownFault: string;
  startsOnOwn: boolean;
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
  level: string;
  number: number;
  edition: number;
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
  given?: GivenData | null;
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

export interface FileRequest {
  puzzles: PuzzleData[];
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
  level: string;
  warning: string;
}

export interface GameData {
  stock: StockData;
  path: ChapterData[];
  own: PuzzleData[];
  huntLevels: Record<string, HuntLevel>;
  firstHunt: HuntData;
  learn: LearnData;
}

export interface GivenData {
  blocked: number[];
  open: number[];
}

export interface HistoryData {
  iterations: number[];
  concur: string;
  error: number[];
  stride: number;
  settled: number[];
}

export interface HomeworkData {
  title: string;
  hints: boolean;
  salt: string;
  boards: PuzzleData[];
  students: Record<string, HomeworkEntry>;
}

export interface HomeworkEntry {
  tag: string;
  tasks: HomeworkTask[];
}

export interface HomeworkTask {
  board: number;
  table: string;
  given: GivenData | null;
}

export interface HuntData {
  drawing: PuzzleData;
  mostFaults: number;
  number: number;
}

export interface HuntLevel {
  mostFaults: number;
  shapes: PuzzleData[];
}

export interface KeeperData {
  session: string;
  keep: KeptAssignment | null;
  wanted: string | null;
  forget: string[];
}

export interface KeeperReport {
  session: string;
  labels: Record<string, string>;
  wanted: KeptAssignment | null;
  refused: string[];
}

export interface KeptAssignment {
  name: string;
  label: string;
  packed: string;
}

export interface LearnData {
  square: PuzzleData;
  full: PuzzleData;
  halfHidden: PuzzleData;
  ring: PuzzleData;
  solving: LessonRun;
}

export interface LessonData {
  puzzle: PuzzleData;
  sentence: string;
}

export interface LessonRun {
  puzzle: PuzzleData;
  run: RunData;
  copies: Record<string, string | null>;
}

export interface LinkReply {
  link: string;
  qrCode?: string;
}

export interface LinkRequest {
  link: string;
}

export interface MeasureData {
  stamp: number[];
  cell: number[] | null;
  fewest: number;
}

export interface MountData {
  draft: DraftData | null;
}

export interface NotebookData {
  puzzle: PuzzleData;
  blocked: number[];
  isPlacement: boolean;
  alwaysOpen: number[];
  implied: string[] | null;
  broken: number[][];
}

export interface PageData {
  game: GameData | string;
  own: PuzzleData[];
  served: boolean;
  installable: boolean;
}

export interface PuzzleData {
  title: string;
  names: string[];
  points: number[][];
  wires: number[][];
  rows: string[];
  answer: number[] | null;
  count: CountData | null;
  given?: GivenData | null;
}

export interface RepairData {
  words: string;
  doubts: DoubtData[];
  alternative: number[][];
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

export interface ShapeData {
  names: string[];
  points: number[][];
  wires: number[][];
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

export interface StepData {
  kind: "puzzle" | "solve" | "verify" | "lab";
  query: Record<string, string> | null;
  title: string;
}

export interface StockData {
  shapes: Record<string, ShapeData>;
  levels: Record<string, [string, string, string][]>;
  days: Record<string, [string, string, string]>;
  duels: Record<string, [string, string, string][]>;
}

export interface VerifyData {
  puzzle: PuzzleData;
  solution: number[] | null;
  channel: string;
  choices: number[];
  conflict: number[][];
  faults: number[];
}

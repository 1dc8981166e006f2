import type {
  BasicSolutions,
  Comparison,
  Curve,
  Dual,
  Margins,
  Optima,
  Proof,
} from "./analysis.ts";
import type { Outlook, Picture } from "./geometry.ts";
import type { Edit, Exact, Result, Span } from "./model.ts";
import type { Request } from "./options.ts";
import type { Graded, Order, WrongEntry } from "./practice.ts";
import type { SceneParts, SceneWanted } from "./scene.ts";
import type { Overview, Revised, Step, StepsResult } from "./walk.ts";

export interface Token extends Span {
  kind: "keyword" | "number" | "variable" | "relation" | "label" | "comment";
}

export type FileFormat = "typed" | "lp" | "mps";

export interface Written {
  text: string;
  /** What the format could not hold as it was. */
  notes: string[];
}

/** What the engine can be asked about a request (cpp/report/queries.cpp), with any further values. */
export interface Queries {
  solve(): Result;
  /** `solve` with its proof written out, and with the margins if `sensitivity` is set. */
  answer(): { result: Result; proof: Proof; margins?: Margins };
  steps(): StepsResult;
  overview(): Overview;
  /** Put together from other queries, in scene.ts. */
  scene(detail: SceneWanted): SceneParts;
  step(detail: { step: number }): Step;
  revised(detail: { step: number }): Revised;
  /** `axes` are the two variables to project on, where the picture is a shadow. */
  picture(detail: { axes?: number[] }): Picture;
  outlook(detail: { step: number; axes?: number[] }): Outlook;
  margins(): Margins;
  dual(): Dual;
  conflict(): number[];
  proof(): Proof;
  optima(): Optima;
  /** Null if there are too many to list. */
  basicSolutions(): BasicSolutions | null;
  curve(detail: { constraint: number } | { variable: number }): Curve;
  comparison(): Comparison;
  grade(detail: { step: number; candidate: string; blocker?: string; unblocked?: boolean }): Graded;
  /** Null if all are right. */
  gradeEntries(detail: { given: string[]; expected: string[] }): WrongEntry | null;
  exercise(detail: Omit<Order, "pivots"> & { length?: number }): string;
  decode(): string;
  highlight(): Token[];
  write(detail: { format: FileFormat }): Written;
  rewriteBound(detail: { constraint: number; upper: boolean; value: Exact }): Edit[] | null;
  rewriteCosts(detail: { costs: Exact[] }): Edit[] | null;
}

export type Query = keyof Queries;
export type Answer<Name extends Query> = ReturnType<Queries[Name]>;

export type Ask = <Name extends Query>(
  query: Name,
  request: Request,
  ...detail: Parameters<Queries[Name]>
) => Answer<Name>;

export type AskLater = <Name extends Query>(
  query: Name,
  request: Request,
  ...detail: Parameters<Queries[Name]>
) => Promise<Answer<Name>>;

/** An engine on this thread, in the shape of one in a worker. */
export function later(ask: Ask): AskLater {
  return async (query, request, ...detail) => ask(query, request, ...detail);
}

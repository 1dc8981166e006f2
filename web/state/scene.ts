import type { Model } from "../engine/model.ts";
import type { Request } from "../engine/options.ts";
import type { Geometry } from "../engine/scene.ts";
import type { FormVariable, Overview, Step } from "../engine/walk.ts";

/** What is on show: a solved problem and one step of its walk. A new one is made for each change. */
export interface Scene {
  request: Request & { text: string };
  overview: Overview;
  index: number;
  /** Null if the problem is too large to step through. */
  step: Step | null;
  /** If it came with the answer. */
  geometry?: Geometry;
}

/** The problem that the step on show belongs to: an added constraint is not there from the start. */
export function modelAt({ overview, step }: Pick<Scene, "overview" | "step">): Model {
  return (!step?.amended && overview.walk?.original) || overview.result.model;
}

export function formVariables(overview: Overview): FormVariable[] {
  return overview.walk?.setup.variables ?? [];
}

/** What the pointer or the focus is on. It is lit in the editor, the dictionary and the plot. */
export interface Spotlight {
  /** Indices into the model. */
  constraints: number[];
  /** Variables of the dictionary. */
  names: string[];
}

export const noSpotlight: Spotlight = { constraints: [], names: [] };

/** These variables, and the constraints whose slacks they are. */
export function spotlightOnNames(overview: Overview, names: string[]): Spotlight {
  const lit = formVariables(overview).filter(({ name }) => names.includes(name));
  return { names, constraints: lit.flatMap(({ constraint }) => constraint ?? []) };
}

/** This constraint and its slacks. */
export function spotlightOnConstraint(overview: Overview, index: number): Spotlight {
  const lit = formVariables(overview).filter(({ constraint }) => constraint === index);
  return { constraints: [index], names: lit.map(({ name }) => name) };
}

/** Whether the matrices of the revised form are small enough to read. */
export function fitsRevised({ rows, nonbasic }: Step): boolean {
  return rows.length > 0 && rows.length <= 15 && nonbasic.length <= 30;
}

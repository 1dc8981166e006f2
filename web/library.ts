// The package's main entry. It uses no DOM.
import { PivotwalkError, refusal } from "./engine/error.ts";
import { loadEngine } from "./engine/load.ts";
import type { Result } from "./engine/model.ts";
import type { Options as EngineOptions, Request } from "./engine/options.ts";
import type { Order } from "./engine/practice.ts";
import { type FileFormat, later, type Written } from "./engine/queries.ts";
import type { Revised, StepsResult } from "./engine/walk.ts";
import { type ExportFormat, exported, exportFormats, type Job } from "./export/index.ts";
import { type Analysis, analyse } from "./export/solution.ts";
import { checkSettings, engineOptions, settingsFrom } from "./state/settings.ts";
import type { Notation, PresetName } from "./state/switches.ts";

export type * from "./engine/analysis.ts";
export type * from "./engine/model.ts";
export type { HandPivot } from "./engine/options.ts";
export type * from "./engine/walk.ts";
export type { Analysis, ExportFormat, FileFormat, Order, Written };
export { PivotwalkError };

/** Each has the name of the command's flag. */
export interface Options extends EngineOptions, Partial<Omit<Notation, "z-column" | "cj-rows">> {
  notation?: PresetName;
  "z-column"?: boolean;
  "cj-rows"?: boolean;
  decimals?: boolean;
}

/** A problem in any format, as a string or as the bytes of a file. */
export type Text = Request["text"];

/** Results are plain data. Bad input, or a limit reached, throws a PivotwalkError. */
export interface Pivotwalk {
  /** The verdict and its proof. */
  solve(text: Text, options?: Options): Result;
  /** The same, and every dictionary on the way. */
  steps(text: Text, options?: Options): StepsResult;
  /** The matrices of the revised simplex method at one step. */
  revised(text: Text, step: number, options?: Options): Revised;
  /** Sensitivity, the dual, the proof, other optima, basic solutions and the rules compared. */
  analyse(text: Text, options?: Options & { curve?: string }): Promise<Analysis>;
  /** The worked solution as a document, or its picture. */
  export(
    text: Text,
    format: ExportFormat,
    options?: Options & Partial<Pick<Job, "content" | "curve" | "step">>,
  ): Promise<string>;
  /** The problem in another file format. */
  convert(text: Text, format: FileFormat, options?: Options): Written;
  /** An exercise as typed text. */
  exercise(order?: Order): string;
}

function requestOf(text: Text, options?: Options): Request {
  if (!options) return { text };
  const settings = settingsFrom((name) => options[name as keyof Options]);
  checkSettings(settings);
  const { basis, vertex, rhs, pivots } = options;
  return { text, options: Object.assign(engineOptions(settings, pivots), { basis, vertex, rhs }) };
}

export async function load(): Promise<Pivotwalk> {
  const ask = await loadEngine();
  return {
    solve: (text, options) => ask("solve", requestOf(text, options)),
    steps: (text, options) => ask("steps", requestOf(text, options)),
    revised: (text, step, options) => ask("revised", requestOf(text, options), { step }),
    analyse: async (text, options) => analyse(later(ask), requestOf(text, options), options?.curve),
    convert: (text, format, options) => ask("write", requestOf(text, options), { format }),
    exercise: ({ pivots, ...order } = {}) =>
      ask("exercise", { text: "" }, { ...order, length: pivots }),
    async export(text, format, options = {}) {
      if (!exportFormats.includes(format))
        throw refusal(`The format must be one of ${exportFormats.join(", ")}.`);
      const { content = "steps", pivots, curve, step } = options;
      const settings = settingsFrom((name) => options[name as keyof Options]);
      return exported(later(ask), {
        content,
        format,
        text,
        settings,
        pivots,
        curve,
        step,
      });
    },
  };
}

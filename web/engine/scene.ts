// All that the page draws after an edit, as one answer: one message, and so one frame.
import { failureOf } from "./error.ts";
import type { Outlook, Picture } from "./geometry.ts";
import type { Request } from "./options.ts";
import type { Ask, Token } from "./queries.ts";
import type { Overview, Step } from "./walk.ts";

export interface Geometry {
  picture: Picture;
  /** Where the pivots lead from this step. */
  step: number;
  outlook: Outlook;
}

export interface SceneWanted {
  /** The last step stands in for one beyond it. */
  step: number;
  tokens: boolean;
  geometry: boolean;
}

export interface SceneParts {
  overview: Overview;
  index: number;
  step: Step | null;
  tokens?: Token[];
  /** Left out if the dictionary would have to wait for it. */
  geometry?: Geometry;
}

const mostRowsDrawnAtOnce = 30;

function quickGeometry(
  ask: Ask,
  request: Request,
  overview: Overview,
  step: number,
): Geometry | undefined {
  const { variables, constraints } = overview.result.model;
  if (variables.length > 3 || constraints.length > mostRowsDrawnAtOnce) return undefined;
  try {
    return {
      picture: ask("picture", request, {}),
      step,
      outlook: ask("outlook", request, { step }),
    };
  } catch (error) {
    // The plot meets the same limit when it asks for itself, and says so in its own place.
    if (failureOf(error).kind === "limit") return undefined;
    throw error;
  }
}

export function sceneParts(ask: Ask, request: Request, wanted: SceneWanted): SceneParts {
  const overview = ask("overview", request);
  const { walk } = overview;
  const index = Math.min(wanted.step, walk ? walk.path.length - 1 : 0);
  return {
    overview,
    index,
    step: walk && ask("step", request, { step: index }),
    geometry: walk && wanted.geometry ? quickGeometry(ask, request, overview, index) : undefined,
    tokens: wanted.tokens ? ask("highlight", { text: request.text }) : undefined,
  };
}

// What a figure is of, and how it is being looked at.
import type { Failure } from "../../engine/error.ts";
import type { Boundary, Outlook, Picture, Plane, Point, Region } from "../../engine/geometry.ts";
import type { Exact, Model } from "../../engine/model.ts";
import type { AskLater } from "../../engine/queries.ts";
import { approximately } from "../../notation/numbers.ts";
import { formVariables, modelAt, type Scene, type Spotlight } from "../../state/scene.ts";
import { colourClass } from "../colours.ts";
import type { Colour, XY } from "./drawing.ts";
import { type HalfSpace, minus, type Vector } from "./screen.ts";

export interface Subject {
  scene: Scene;
  picture: Picture;
  outlook: Outlook;
  /** Those of the step on show. */
  region: Region;
  model: Model;
  axisNames: string[];
  objectiveName: string;
}

export interface View {
  width: number;
  decimals?: boolean;
  /** Show nothing of what comes after this step. */
  conceal?: boolean;
  pivotable?: boolean;
  editable?: boolean;
  /** Show the whole path as walked, and no step as the current one. */
  whole?: boolean;
  spotlight?: Spotlight;
  /** The key of the target that the pointer or the keys are on. */
  focus?: string;
  /** The picture whose frame to keep, and the arrow's place, while a drag rewrites the text. */
  held?: { picture: Picture; hub?: XY };
  zoom?: { k: number; x: number; y: number };
  /** Azimuth and elevation, in radians. */
  turn?: XY;
  /** The level line's value, in place of the current point's. */
  sweep?: Exact;
}

/** From the page's space to the screen. */
export interface Camera {
  at(point: Point): XY;
  shows(point: Point): boolean;
  /** The part in view of the segment between two points, or of the ray from one. */
  segment(from: Point, to: Point): [XY, XY] | null;
  ray(from: Point, direction: Point): [XY, XY] | null;
  /** The middle of these points is behind a solid. */
  hides(...points: Point[]): boolean;
}

const vectors = new WeakMap<Point, Vector>();

export function vectorOf(point: Point): Vector {
  const vector = vectors.get(point) ?? point.map(approximately);
  vectors.set(point, vector);
  return vector;
}

export function halfSpaceOf({ normal, offset }: Plane): HalfSpace {
  return { normal: vectorOf(normal), offset: approximately(offset) };
}

export function pick<Item>(items: Item[], indices: number[]): Item[] {
  return indices.flatMap((index) => items.slice(index, index + 1));
}

export function colourOf(constraint: number | null | undefined): Colour {
  return (colourClass(constraint ?? undefined) || "faint") as Colour;
}

export function colourOfName({ scene, region }: Subject, name: string): Colour {
  const owner =
    region.boundaries.find(({ slack }) => slack === name) ??
    formVariables(scene.overview).find((variable) => variable.name === name);
  return colourOf(owner?.constraint);
}

export function isLit({ slack, constraint }: Boundary, { spotlight }: View): boolean {
  if (slack !== null && spotlight?.names.length) return spotlight.names.includes(slack);
  return constraint !== null && (spotlight?.constraints.includes(constraint) ?? false);
}

export function spotlightOn(boundaries: Boundary[]): Spotlight {
  return {
    constraints: boundaries.flatMap(({ constraint }) => constraint ?? []),
    names: boundaries.flatMap(({ slack }) => slack ?? []),
  };
}

/** The boundaries that are lines or planes, with those that lie in one place together. */
export function placesOf(region: Region): Map<number, Boundary[]> {
  const places = new Map<number, Boundary[]>();
  for (const boundary of region.boundaries)
    if (boundary.normal.some((entry) => entry !== "0"))
      places.set(boundary.first, [...(places.get(boundary.first) ?? []), boundary]);
  return places;
}

/** The objective value whose level line is on show. Phase I has another objective, and so none. */
export function levelOf({ scene, region }: Subject, view: View): Exact | undefined {
  if (!region.objective?.gradient.some((entry) => entry !== "0")) return undefined;
  const { walk, result } = scene.overview;
  if (view.sweep !== undefined) return view.sweep;
  if (!walk) return result.status === "optimal" && !view.conceal ? result.objective : undefined;
  const waypoint = walk.path[scene.index];
  return waypoint?.phase === 2 ? waypoint.objective : undefined;
}

export function levelPlane({ objective }: Region, value: Exact): HalfSpace {
  const offset = approximately(value) - approximately(objective?.constant ?? "0");
  return { normal: vectorOf(objective?.gradient ?? []), offset };
}

/** Floating point can tell the frame's sides apart, with digits to spare. */
function fitsTheScreen({ frame }: Picture): boolean {
  const highs = vectorOf(frame.high);
  return vectorOf(frame.low).every((low, k) => {
    const extent = (highs[k] ?? 0) - low;
    return extent > 1e-100 && extent < 1e100 && extent > Math.abs(low) * 1e-11;
  });
}

function inReadingOrder(a: Point, b: Point): number {
  return minus(vectorOf(a), vectorOf(b)).find((gap) => gap !== 0) ?? 0;
}

/** A sentence stands in for a picture that cannot be drawn. `known` saves asking for it again. */
export async function subjectOf(
  ask: AskLater,
  scene: Scene,
  axes?: number[],
  known?: Picture,
): Promise<Subject | string> {
  const outlookAtHand = scene.geometry?.step === scene.index ? scene.geometry.outlook : undefined;
  try {
    const [picture, outlook] = await Promise.all([
      known ?? scene.geometry?.picture ?? ask("picture", scene.request, { axes }),
      outlookAtHand ??
        (scene.step
          ? ask("outlook", scene.request, { step: scene.index, axes })
          : { neighbours: [] }),
    ]);
    const region = picture.regions.at(scene.step?.amended === false ? 0 : -1);
    if (!region || !fitsTheScreen(picture))
      return "The numbers in this problem are too large, or too close together, to draw.";
    if (!known)
      for (const { vertices } of picture.regions)
        vertices.sort((a, b) => inReadingOrder(a.point, b.point));
    const model = modelAt(scene);
    const axisNames = pick(model.variables, picture.axes).map(({ name }) => name);
    const isFree = (name?: string): boolean => !model.variables.some((each) => each.name === name);
    const objectiveName =
      (isFree(model.objectiveName) && model.objectiveName) || (isFree("z") ? "z" : "ζ");
    return { scene, picture, outlook, region, model, axisNames, objectiveName };
  } catch (error) {
    const { kind, message } = error as Failure;
    if (kind !== "limit") throw error;
    return message;
  }
}

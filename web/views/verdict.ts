import { html, nothing, type TemplateResult } from "lit";
import type { Progress } from "../engine/client.ts";
import { say } from "../notation/document.ts";
import { objectiveName } from "../notation/frame.ts";
import { changesOf } from "../notation/problem.ts";
import { verdictLine, verdictWords } from "../notation/verdict.ts";
import { isOn } from "../state/settings.ts";
import type { Shown, Store } from "../state/store.ts";
import { button, toggle } from "./controls.ts";
import { foldedDigits, isLongFraction, lineHtml } from "./line.ts";
import { contextOf } from "./panel.ts";

export function verdictHtml(store: Store, shown: Shown): TemplateResult {
  const { result } = shown.overview;
  const changes = changesOf(contextOf(shown));
  const decimals = isOn(store.work.settings, "decimals");
  const line = verdictLine(result, objectiveName(contextOf(shown)), shown.overview.walk ? 12 : 0);
  const long = result.status === "optimal" && isLongFraction(result.objective) && !shown.step;
  return html`<div class="verdict ${result.status}" part="verdict">
    <div><p>${store.failure ? html`<strong class="outdated">Out of date</strong> ` : nothing}<strong>${verdictWords[result.status]}.</strong> ${lineHtml(changes.length > 0 ? say`This is with ${changes}. ${line}` : line, decimals || long)}</p>
      ${long ? foldedDigits("Exact value", result.objective) : nothing}</div>
    ${toggle("Decimals", decimals, (on) => store.set({ decimals: on ? "true" : undefined }))}
  </div>`;
}

export function progressHtml({ activity, count }: Progress, onCancel: () => void): TemplateResult {
  return html`<div class="progress" part="progress">
    <progress aria-label="Solving"></progress>
    <span>${activity}${count > 0 ? `: ${count.toLocaleString("en")}` : "…"}</span>
    ${button("Cancel", onCancel)}
  </div>`;
}

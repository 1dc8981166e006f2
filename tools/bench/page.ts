// dist/index.html in Chromium: how soon it shows a dictionary, and what one keystroke costs.
import { pathToFileURL } from "node:url";
import type { Browser, Page } from "playwright-core";
import type { PivotWalkElement } from "../../web/element/types.ts";
import type { Settings } from "../../web/state/settings.ts";
import { figure, median, printHead, printRow } from "./measure.ts";
import { denseProblem } from "./problems.ts";

interface Launcher {
  appUrl: string;
  launch(): Promise<Browser>;
  linkTo(text: string, options: Settings): string;
  newPage(browser: Browser): Promise<Page>;
  open(browser: Browser, url: string): Promise<Page>;
  settled(page: Page): Promise<void>;
}

// The tests carry no types, so their launcher is kept out of the type check.
const { appUrl, launch, linkTo, newPage, open, settled }: Launcher = await import(
  pathToFileURL("tests/browser/browser.ts").href
);

/** From the start of navigation until the frame with the first result has been drawn. */
async function timeOpening(browser: Browser): Promise<number> {
  const page = await newPage(browser);
  await page.addInitScript(() =>
    addEventListener("pivotwalk-result", () =>
      requestAnimationFrame(() => setTimeout(() => performance.mark("drawn"))),
    ),
  );
  // A new context starts processes of its own, which a browser in use has behind it.
  await page.waitForTimeout(1500);
  await page.goto(appUrl);
  const drawn = await page.waitForFunction(
    () => performance.getEntriesByName("drawn")[0]?.startTime,
    undefined,
    { polling: 200 },
  );
  await page.locator("pivotwalk-steps .step").first().waitFor();
  const milliseconds = Number(await drawn.jsonValue());
  await page.context().close();
  return milliseconds;
}

/** Marks each keystroke, and each moment at which no part of the widget is busy any more. */
function watchRedraws(widget: Element): void {
  const root = widget.shadowRoot as ShadowRoot;
  addEventListener("keydown", (event) => performance.mark("key", { startTime: event.timeStamp }), {
    capture: true,
  });
  new MutationObserver(() => {
    if (!root.querySelector('[aria-busy="true"]')) performance.mark("redrawn");
  }).observe(root, { subtree: true, attributeFilter: ["aria-busy"] });
}

function sinceLastKey(): number {
  const [key, redrawn] = ["key", "redrawn"].map((name) =>
    performance.getEntriesByName(name).at(-1),
  );
  const delay = (redrawn?.startTime ?? 0) - (key?.startTime ?? 0);
  if (delay <= 0) throw new Error("The keystroke led to no redrawing.");
  return delay;
}

/** A constraint that binds at the optimum, so that a change to it moves the answer and the picture. */
function bindingLabel(widget: Element): string {
  const { result } = widget as PivotWalkElement;
  if (result?.status !== "optimal") throw new Error("The problem has no optimum.");
  return `${result.model.constraints[result.duals.findIndex((dual) => dual !== "0")]?.name}:`;
}

/** Types over the last digit of a right-hand side. */
async function timeKeystrokes(
  browser: Browser,
  variables: number,
  settings: Settings,
): Promise<[number[], number[]]> {
  const page = await open(browser, linkTo(denseProblem(variables, 1, 10), settings));
  const line = page.locator(".cm-line", {
    hasText: await page.locator("pivot-walk").evaluate(bindingLabel),
  });
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const worked = async (): Promise<number> => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
  await page.locator("pivot-walk").evaluate(watchRedraws);
  await line.click();
  await page.mouse.move(0, 0); // Hovering has its own redrawing.
  await page.keyboard.press("End");
  const work: number[] = [];
  const delays: number[] = [];
  for (let stroke = 0; stroke < 30; stroke++) {
    const before = await line.innerText();
    await page.keyboard.press("Shift+ArrowLeft");
    await settled(page);
    const start = await worked();
    await page.keyboard.press(`${(Number(before.at(-1)) + 1) % 10}`);
    await page.waitForTimeout(150);
    work.push((await worked()) - start);
    await settled(page);
    delays.push(await page.evaluate(sinceLastKey));
  }
  await page.context().close();
  return [work, delays];
}

export async function measurePage(): Promise<void> {
  const browser = await launch();
  const print = (name: string, times: number[]) =>
    printRow(name, figure(median(times)), figure(Math.max(...times)));
  try {
    printHead(`The page in Chromium ${browser.version()} (ms)`, "work", "median", "slowest");
    const openings: number[] = [];
    for (let run = 0; run < 5; run++) openings.push(await timeOpening(browser));
    print("opening, to the first dictionary", openings);
    for (const variables of [2, 3]) {
      const [work, delays] = await timeKeystrokes(browser, variables, {});
      print(`keystroke, ${variables} variables: work on the main thread`, work);
      print(`keystroke, ${variables} variables: until all is redrawn`, delays);
    }
    const [work] = await timeKeystrokes(browser, 3, { panels: "editor" });
    print("keystroke, the editor alone: work on the main thread", work);
  } finally {
    await browser.close();
  }
}

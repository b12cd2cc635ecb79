// Waits for what Playwright's locators can't wait for.
import { setTimeout as sleep } from "node:timers/promises";
import { PATIENCE } from "./chromium.mjs";

/** Repeats `check` until it doesn't throw. Once `patience` milliseconds are over, its error stands. */
export async function eventually(check, patience = PATIENCE) {
  for (const end = Date.now() + patience; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() >= end) throw error;
    }
  }
}

/** Asks until the answer is truthy. */
export function until(what, ask) {
  return eventually(async () => {
    let cause;
    const answer = await ask().catch((error) => void (cause = error));
    if (!answer) throw new Error(`gave up waiting for ${what}`, { cause });
    return answer;
  });
}

// Every change of the project passes here, so that it can be undone and is stored.

import { clearNotices, tell } from "./notices.js";
import { announce, isSame, page, setValue, state, text, valueAt } from "./state.js";

const MOST_STEPS = 100;

const steps = { back: [], forth: [] };
let typingAt;

const snapshot = () => JSON.stringify({ project: state.project, files: state.files });

export const can = (way) => steps[way].length > 0;

export function forgetSteps() {
  Object.assign(steps, { back: [], forth: [] });
  typingAt = undefined;
}

/** `typing` is the path of the field in which the user types: one step undoes all of that. */
export function change(work, { typing } = {}) {
  const before = snapshot();
  const pinned = pinSettledNumbers(typing);
  work();
  if (snapshot() === before) return announce({ layout: !typing });
  if (!typing || !isSame(typing, typingAt)) steps.back = [...steps.back, before].slice(-MOST_STEPS);
  [steps.forth, typingAt] = [[], typing];
  clearNotices();
  announce({ layout: !typing || pinned, before: JSON.parse(before) });
}

export function remove(name, work) {
  change(work);
  tell(text("removed", { name }), ["undo-removal", text("undo"), () => step("back")]);
}

export function step(way) {
  if (!can(way)) return;
  const before = snapshot();
  steps[way === "back" ? "forth" : "back"].push(before);
  Object.assign(state, JSON.parse(steps[way].pop()));
  typingAt = undefined;
  clearNotices();
  announce({ layout: true, before: JSON.parse(before) });
}

/** 1.780 may have been read by the decimals of other drives. It must not change with them. */
function pinSettledNumbers(typing) {
  const settled = (page.live?.notes ?? [])
    .map((note) => ({ ...note, path: ["project", ...note.field] }))
    .filter(
      ({ settled, typed, path }) => settled && valueAt(path) === typed && !isSame(path, typing),
    );
  for (const note of settled) setValue(note.path, note.settled);
  return settled.length > 0;
}

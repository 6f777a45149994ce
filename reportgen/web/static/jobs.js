// Work that takes the server a while: it shows its progress, and can be cancelled.

import { button, byId, element, fill, prose } from "./dom.js";
import { download, json } from "./server.js";
import { newKey, text } from "./state.js";

const PROGRESS_EVERY_MS = 300;

/** Its `file` is undefined if it fails or is cancelled; the element `id` then says which. */
export function startJob(id, route, query, body) {
  const [status, ticket, stopper] = [byId(id), newKey(), new AbortController()];
  const [bar, count] = [
    element("progress", { "aria-label": text("working") }),
    element("span", {}, text("working")),
  ];
  // The server stops when we hang up.
  const cancel = () => stopper.abort();
  fill(status, bar, count, button(`${id}:cancel`, text("cancel"), cancel));
  const timer = setInterval(async () => {
    const { done, total } = await json("progress", { ticket }).catch(() => ({}));
    if (!total) return;
    Object.assign(bar, { max: total, value: done });
    fill(count, `${done} / ${total}`);
  }, PROGRESS_EVERY_MS);
  const say = (...words) => {
    if (!status.contains(bar)) return;
    const hadKeyboard = status.contains(document.activeElement);
    fill(status, words);
    if (hadKeyboard) status.focus();
  };
  const complain = (words) => element("span", { class: "error" }, prose(words));
  const job = { cancel, isRunning: true };
  job.file = download(route, { ...query, ticket }, body, stopper.signal)
    .then(
      (file) => {
        say(file.incomplete ? complain(text("someMissing")) : file.name);
        return file;
      },
      (error) => {
        job.hasFailed = true;
        say(stopper.signal.aborted ? text("cancelled") : complain(error.message));
      },
    )
    .finally(() => {
      job.isRunning = false;
      clearInterval(timer);
    });
  return job;
}

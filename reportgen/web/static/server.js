// Requests to the server.

import { contentOf } from "./keeping/store.js";
import { home, page, record, state } from "./state.js";

/** Its `errors` are located messages. */
class Refusal extends Error {
  constructor(errors, status) {
    super(errors.map((error) => error.text).join("\n"));
    Object.assign(this, { errors, status });
  }
}

async function request(route, query = {}, body = undefined, signal = undefined) {
  const usual = { lang: page.language, home: page.served ? home() : "" };
  const url = `page/${route}?${new URLSearchParams({ ...usual, ...query })}`;
  const options = { method: body ? "POST" : "GET", body: await body, signal };
  const response = await fetch(url, options).catch((error) => {
    throw signal?.aborted
      ? error
      : new Refusal([{ text: page.form?.texts.offline ?? error.message }]);
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ errors: [{ text: response.statusText }] }));
  throw new Refusal(answer.errors, response.status);
}

export const json = async (...details) => (await request(...details)).json();

/** `withSource` adds the text that it came from, whose comments are to be kept. */
export async function projectBody(project = state.project, { withSource = false } = {}) {
  const body = new FormData();
  body.append("tree", JSON.stringify(project, wellFormed));
  if (withSource) body.append("source", new Blob([record.source ?? ""]));
  for (const [name, key] of Object.entries(state.files)) {
    const content = await contentOf(key);
    if (content) body.append("files", content, name);
  }
  return body;
}

const wellFormed = (_, value) => value?.toWellFormed?.() ?? value;

export async function download(...details) {
  const response = await request(...details);
  const header = response.headers.get("Content-Disposition");
  const encoded = header.match(/filename\*=UTF-8''([^;]+)/);
  return {
    name: encoded ? decodeURIComponent(encoded[1]) : header.match(/filename="?([^";]+)/)[1],
    blob: await response.blob(),
    incomplete: response.headers.get("Reportgen-Exit-Status") === "2",
  };
}

/**
 * Ask once typing has paused, and never twice at a time. An answer that a later change has
 * overtaken is dropped. `show` gets the answer, or nothing and the error.
 */
export function following(ask, show, pause = 60) {
  let timer, busy, overtaken;
  async function run() {
    if (busy) return;
    [busy, overtaken] = [true, false];
    const outcome = await ask().then(
      (answer) => [answer],
      (error) => [null, error],
    );
    busy = false;
    if (overtaken) schedule();
    else show(...outcome);
  }
  function schedule() {
    overtaken = true;
    clearTimeout(timer);
    timer = setTimeout(run, pause);
  }
  return schedule;
}

// Requests to the server.

import { files, page, state } from "./state.js";

/** Its `errors` are located messages, as in the answers of /api. */
export class Refusal extends Error {
  constructor(errors) {
    super(errors.map((error) => error.text).join("\n"));
    this.errors = errors;
  }
}

export async function request(route, query = {}, body = undefined) {
  const url = `${route}?${new URLSearchParams({ lang: state.language ?? "en", ...query })}`;
  const response = await fetch(url, { method: body ? "POST" : "GET", body }).catch((error) => {
    throw new Refusal([{ text: page.form?.texts.offline ?? error.message }]);
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({ errors: [{ text: response.statusText }] }));
  throw new Refusal(answer.errors);
}

export const json = async (...details) => (await request(...details)).json();

export function projectBody() {
  const body = new FormData();
  body.append("tree", JSON.stringify(state.project));
  for (const file of files.values()) body.append("files", file);
  return body;
}

export async function download(route, query) {
  const response = await request(route, query, projectBody());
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
export function following(ask, show, pause = 120) {
  let timer, busy, overtaken;
  async function run() {
    if (busy) return;
    [busy, overtaken] = [true, false];
    const outcome = await ask().then((answer) => [answer], (error) => [null, error]);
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

// The files that are attached to the project.

import { change, remove } from "../changes.js";
import { button, byId, element, fold, hint, link, pickFiles } from "../dom.js";
import { warn } from "../notices.js";
import { isSame, state, text } from "../state.js";
import { storeContent } from "./store.js";

export const bareName = (name) => name.split(/[/\\]/).at(-1);

/** The paths of the keys, such as `duty`, that name this file. */
export function pathsNaming(name, value = state.project, path = ["project"]) {
  if (typeof value === "string") return bareName(value) === name ? [path] : [];
  return Object.entries(value ?? {}).flatMap(([key, own]) =>
    pathsNaming(name, own, [...path, key]),
  );
}

export async function keyOf(file) {
  const { key, isStored } = await storeContent(file);
  if (!isStored) warn(text("notStored"));
  return key;
}

/** Two price lists may both be called prices.csv. `path` is the key that is to name the file. */
export function freeName(name, path, project = state.project) {
  const isTaken = (own) =>
    pathsNaming(own, project).some((other) => !isSame(other, path.map(String)));
  let [free, count] = [name, 1];
  while (isTaken(free)) free = name.replace(/(\.[^.]*)?$/, `-${++count}$1`);
  return free;
}

/** Under their own names: the project, or one of its files, may name them already. */
export async function attach(files) {
  const keys = await Promise.all(files.map(keyOf));
  change(() => {
    for (const [index, { name }] of files.entries()) {
      const known = Object.keys(state.files).find((own) => bareName(own) === name);
      state.files[known ?? name] = keys[index];
    }
  });
}

export function attachments() {
  const items = Object.keys(state.files).map((name) => {
    const detach = () => {
      remove(name, () => delete state.files[name]);
      byId("attach").focus();
    };
    return element("li", {}, name, link(null, text("remove"), detach));
  });
  const add = button("attach", text("attach"), () => pickFiles(true, attach));
  return fold(
    "attached",
    `${text("attached")}: ${items.length}`,
    hint(text("attachHint")),
    element("ul", {}, items),
    add,
  );
}

// What the user has entered. The browser stores it on every change; the server keeps nothing.

import { warn } from "./dom.js";

export const newProject = () => ({ number: "Q-1", drives: [{ tag: "D-1" }] });

export const state = { project: newProject(), drive: 0, view: "drives", find: {}, advise: {} };
export const files = new Map();

/** What the server sent: the form in the page's language, and the latest results. */
export const page = { form: null, live: null };
export const text = (name) => page.form.texts[name];

let storageKey;

export async function restore(opened) {
  storageKey = `reportgen ${opened.id}`;
  if (Object.keys(opened.tree).length) state.project = opened.tree;
  try {
    Object.assign(state, JSON.parse(localStorage.getItem(storageKey)));
    for (const file of (await inStore((store) => store.get(storageKey))) ?? []) {
      files.set(file.name, file);
    }
  } catch {
    // The first change warns that nothing can be stored.
  }
}

/** Store the state and tell the page. `layout` is for a change that adds or removes fields. */
export function changed({ layout = false } = {}) {
  try {
    localStorage.setItem(storageKey, JSON.stringify(state));
  } catch {
    warn(text("notStored"));
  }
  dispatchEvent(new CustomEvent("changed", { detail: { layout } }));
}

export async function attach(picked) {
  // A copy, since a browser refuses to read a file that was edited after it was picked.
  for (const file of picked) files.set(file.name, new File([await file.arrayBuffer()], file.name));
  await storeFiles();
}

export async function detach(...names) {
  for (const name of names) files.delete(name);
  await storeFiles();
}

const storeFiles = () =>
  inStore((store) => store.put([...files.values()], storageKey)).catch(() =>
    warn(text("notStored")),
  );

function inStore(use) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("reportgen");
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = reject;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", "readwrite");
      const request = use(transaction.objectStore("files"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  });
}

export const valueAt = (path) => path.reduce((parent, key) => parent?.[key], state);

export const isMapping = (value) => value?.constructor === Object;

/** An empty value removes its key, and with its last key a group goes too. */
export function setValue(path, value) {
  const [parentPath, key] = [path.slice(0, -1), path.at(-1)];
  let parent = valueAt(parentPath);
  if (value === "" || value?.length === 0) {
    if (!isMapping(parent)) return;
    delete parent[key];
    const isGroup = parentPath.length > 1 && typeof parentPath.at(-1) === "string";
    if (isGroup && !Object.keys(parent).length) setValue(parentPath, "");
    return;
  }
  if (!parent || typeof parent !== "object") setValue(parentPath, (parent = {}));
  parent[key] = value;
}

/** The items of a key that takes a list, or a text with commas. */
export const listed = (value) =>
  (Array.isArray(value) ? value : String(value ?? "").split(/[,;]/))
    .map((item) => String(item).trim())
    .filter(Boolean);

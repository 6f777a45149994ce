// The browser's store: projects, the company, and the contents of attached files.

import { newKey } from "../state.js";

const DAY_MS = 86_400_000;

/** Tells the other tabs what was stored. */
export const news = new BroadcastChannel("reportgen");

const contents = new Map();
let database;

export const opened = (name, stores) =>
  new Promise((resolve, reject) => {
    const opening = indexedDB.open(name);
    opening.onupgradeneeded = () => stores.forEach((own) => opening.result.createObjectStore(own));
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });

/** One transaction. Gives the result of the request that `use` returns. */
export const transact = (base, name, use) =>
  new Promise((resolve, reject) => {
    const transaction = base.transaction(name, "readwrite");
    const request = use(transaction.objectStore(name));
    transaction.oncomplete = () => resolve(request?.result);
    transaction.onabort = () => reject(transaction.error);
  });

async function inStore(name, use) {
  database ??= opened("reportgen-projects", ["projects", "contents", "company"]);
  return transact(await database, name, use);
}

// Where nothing can be read, the first change warns that nothing can be stored.
export const storedProjects = () => inStore("projects", (store) => store.getAll()).catch(() => []);
export const storedProject = (id) =>
  inStore("projects", (store) => store.get(id)).catch(() => null);
export const storedCompany = () =>
  inStore("company", (store) => store.get("own")).catch(() => null);

/** Stores it only over the revision that it was made from, and tells whether it did. */
export async function storeProject(own) {
  let isStored = false;
  await inStore("projects", (store) => {
    store.get(own.id).onsuccess = ({ target: { result } }) => {
      isStored = !result || result.revision === own.revision;
      if (isStored) store.put({ ...own, revision: own.revision + 1, changed: Date.now() }, own.id);
    };
  });
  if (isStored) news.postMessage({ project: own.id });
  return isStored;
}

export const discardProject = (id) => inStore("projects", (store) => store.delete(id));

export async function storeCompany(company) {
  await inStore("company", (store) => store.put(company, "own"));
  news.postMessage({ company: true });
}

/** A content never changes, so projects, their copies and their undone steps can share its key. */
export async function storeContent(blob) {
  // A copy, since a browser refuses to read a file that was edited after it was picked.
  const [key, content] = [`${Date.now()} ${newKey()}`, new Blob([await blob.arrayBuffer()])];
  contents.set(key, content);
  const isStored = await inStore("contents", (store) => store.put(content, key)).catch(() => false);
  return { key, isStored };
}

export async function contentOf(key) {
  if (!contents.has(key)) contents.set(key, await inStore("contents", (store) => store.get(key)));
  return contents.get(key);
}

/** A recent one may belong to a step that another tab can still undo. */
export async function discardUnusedContents() {
  const owners = [...(await inStore("projects", (store) => store.getAll())), await storedCompany()];
  const used = new Set(owners.flatMap((owner) => Object.values(owner?.files ?? {})));
  const keys = await inStore("contents", (store) => store.getAllKeys());
  const unused = keys.filter((key) => !used.has(key) && parseInt(key) < Date.now() - 7 * DAY_MS);
  await inStore("contents", (store) => unused.forEach((key) => store.delete(key)));
}

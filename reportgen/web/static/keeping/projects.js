// Which project this tab shows, and how it stays in step with the store and with other tabs.

import { forgetSteps } from "../changes.js";
import { clearNotices, tell, warn } from "../notices.js";
import { json } from "../server.js";
import { announce, isSame, look, newKey, page, record, state, text, view } from "../state.js";
import { withCompany } from "./company.js";
import { news, storeProject, storedProject, storedProjects } from "./store.js";

let storing = Promise.resolve();
let waiting = 0;

export const isStoring = () => waiting > 0;

export const isSaved = (own = { ...record, ...state }) =>
  isSame(own.project, own.saved) && isSame(own.files, own.unused ?? {});

function take({ project, files, ...rest }) {
  for (const key of Object.keys(record)) delete record[key];
  Object.assign(record, rest);
  Object.assign(state, { project, files });
  forgetSteps();
  history.replaceState(null, "", `#${encodeURIComponent(record.id)}`);
}

export async function showProject(own) {
  await storing;
  take(own);
  page.live = null;
  clearNotices();
  const isNext = view.project !== own.id;
  const start = { name: "drives", current: "", document: "", documentLanguage: "" };
  look(isNext ? { project: own.id, ...start } : {});
}

/** It is stored with its first change. */
export async function startProject() {
  const numbers = (await storedProjects()).map((own) => own.project.number);
  numbers.push(...page.served.projects.map((own) => own.number));
  let count = 1;
  while (numbers.includes(`Q-${count}`)) count += 1;
  const project = { number: `Q-${count}`, drives: [{ tag: "D-1" }] };
  await showProject({ id: newKey(), revision: 0, ...withCompany({ project, files: {} }) });
}

export async function startFromFile(project, source, files) {
  await showProject({ id: newKey(), revision: 0, project, files, source });
  keep();
}

/** What the server has said of a served file, as the keys of a record. */
export const asServed = ({ home, tree, source, version }) => ({
  served: page.served.id,
  home,
  version,
  source,
  saved: structuredClone(tree),
});

const idOfServed = (home) => `${page.served.id}-${home}`;

export async function servedRecord(home) {
  const file = await json("opened", { home });
  return { id: idOfServed(home), revision: 0, ...asServed(file), project: file.tree, files: {} };
}

/** Edits that were not saved come back; else the file counts. */
export async function openServed(home, wanted = undefined) {
  const onDisk = await servedRecord(home);
  const isOwn = (own) => own.served === page.served.id && own.home === home && !own.isCopy;
  const stored = wanted ?? (await storedProjects()).find(isOwn);
  if (!stored)
    return showProject({ ...onDisk, id: (await storedProject(onDisk.id)) ? newKey() : onDisk.id });
  const hasEdits = !isSaved(stored);
  const { id, revision, priced } = stored;
  await showProject(hasEdits ? stored : { ...onDisk, id, revision, priced });
  if (hasEdits && stored.version !== onDisk.version) dispatchEvent(new Event("overtaken"));
}

export async function openStored(own) {
  if (own.served !== page.served.id) return showProject(own);
  // Its file may be gone.
  await openServed(own.home, own).catch(async (error) => {
    await showProject(own);
    warn(error.message);
  });
}

/** That of the address, else the served one, else the latest. */
export async function openFirst() {
  const id = decodeURIComponent(location.hash.slice(1));
  const named = await storedProject(id);
  const file = page.served.projects.find(({ home }) => idOfServed(home) === id);
  if (named) return openStored(named);
  if (file || page.served.only) return openServed(file?.home ?? page.served.only);
  const isHere = (own) => !own.served || own.served === page.served.id;
  const [latest] = (await storedProjects()).filter(isHere).sort((a, b) => b.changed - a.changed);
  await (latest && !id ? openStored(latest) : startProject());
}

/** Store the project. If another tab was faster, this one goes on with a copy. */
export function keep() {
  waiting += 1;
  storing = storing.then(async () => {
    const own = () => structuredClone({ ...record, project: state.project, files: state.files });
    try {
      if (!(await storeProject(own()))) {
        Object.assign(record, { id: newKey(), revision: 0, isCopy: true });
        history.replaceState(null, "", `#${record.id}`);
        await storeProject(own());
        warn(text("forked"));
      }
      record.revision += 1;
    } catch {
      warn(text("notStored"));
    }
    waiting -= 1;
  });
  return storing;
}

export function followOtherTabs() {
  news.addEventListener("message", async ({ data }) => {
    if (data.project !== record.id) return view.name === "projects" && announce({ layout: true });
    const own = await storedProject(record.id);
    if (isStoring() || own?.id !== record.id || own.revision <= record.revision) return;
    take(own);
    tell(text("followed"));
    announce({ layout: true });
  });
}

// Save the project to its served file, or download it with all that it names.

import { withOutputs } from "../documents.js";
import { byId, fill, saveAs } from "../dom.js";
import { clearNotices, orWarn, tell, warn } from "../notices.js";
import { download, json, projectBody } from "../server.js";
import { announce, home, isSame, newKey, page, record, state, text } from "../state.js";
import { asServed, isSaved, keep, servedRecord, showProject } from "./projects.js";

const canSave = () => page.served.isFolder || Boolean(home() && record.version);

/** A project that came from a file gets no keys that nobody asked for. */
const asKept = () => (record.source ? state.project : withOutputs());

let isSaving = false;

async function saveTo(query) {
  if (isSaving || !canSave()) return;
  isSaving = true;
  const [id, sent] = [record.id, structuredClone([state.project, state.files])];
  try {
    const body = projectBody(asKept(), { withSource: true });
    const file = await json("save", { version: record.version ?? "", ...query }, body);
    if (record.id !== id) return;
    const unused = Object.fromEntries(
      Object.entries(sent[1]).filter(([name]) => !file.uploads.includes(name)),
    );
    Object.assign(record, asServed(file), { unused, isCopy: false });
    // Its files now lie beside it, perhaps under other names.
    if (isSame(sent, [state.project, state.files]))
      Object.assign(state, { project: file.tree, files: { ...unused } });
    await keep();
    clearNotices();
    announce({ layout: true });
  } catch (error) {
    if (error.status !== 409) throw error;
    offerWaysOut();
  } finally {
    isSaving = false;
  }
}

export const save = orWarn(() => saveTo({}));

export const downloadProject = orWarn(async () =>
  saveAs(await download("bundle", {}, projectBody(asKept(), { withSource: true }))),
);

export function offerWaysOut() {
  const copy = ["save-copy", text("saveCopy"), orWarn(() => saveTo({ copy: "" }))];
  warn(
    text("overtaken", { name: home() }),
    ["load-file", text("loadFile"), orWarn(loadFile)],
    page.served.isFolder ? copy : ["download-own", text("bundle"), downloadProject],
  );
}

/** The edits stay among the recent projects. */
async function loadFile() {
  const onDisk = await servedRecord(home());
  record.isCopy = true;
  await keep();
  await showProject({ ...onDisk, id: newKey() });
  await keep();
  tell(text("editsKept"));
}

export function showSaveState() {
  const { number, title } = state.project;
  const name = [number, title].filter((own) => typeof own === "string" && own).join(" · ");
  fill(byId("project-name"), name);
  document.title = `${name} · reportgen`;
  const where = home() && record.version ? (isSaved() ? "saved" : "unsaved") : "inBrowser";
  fill(byId("save-state"), text(where, { name: home() }));
  byId("save").hidden = !canSave();
}

// Open, start and download a project; and sort out the files that are dropped on the page.

import { saveAs, warn } from "./dom.js";
import { useList } from "./drive_list.js";
import { download, json } from "./server.js";
import { attach, changed, detach, files, newProject, page, state, text } from "./state.js";

const isYaml = (file) => /\.(ya?ml|json)$/i.test(file.name);
const isTable = (file) => /\.(csv|tsv|txt|xls[xm]?|ods)$/i.test(file.name);

/** Whether the project has a key, such as `duty`, that names this file. */
function isNamed(file, value = state.project) {
  if (typeof value === "string") return value.split(/[/\\]/).at(-1) === file.name;
  return Object.values(value).some((child) => isNamed(file, child));
}

async function replaceProject(project) {
  const isUntouched = JSON.stringify(state.project) === JSON.stringify(newProject());
  if (!isUntouched && !confirm(text("replace"))) return false;
  await detach(...files.keys());
  Object.assign(state, { project, drive: 0, typedDrives: undefined });
  page.live = null;
  return true;
}

export async function startProject() {
  if (await replaceProject(newProject())) changed({ layout: true });
}

export async function openFiles(picked) {
  let others = picked;
  try {
    for (const file of picked.filter(isYaml)) {
      const tree = await json("page/tree", {}, file);
      if (!("drives" in tree || "number" in tree)) continue; // a brand file
      if (!(await replaceProject(tree))) return;
      others = picked.filter((other) => other !== file);
      break;
    }
  } catch (error) {
    return warn(error.message);
  }
  const list = others === picked && picked.find((file) => isTable(file) && !isNamed(file));
  await attach(others.filter((file) => file !== list));
  if (list) await useList(list);
  state.view = "drives";
  changed({ layout: true });
}

export const saveProject = () => download("page/yaml").then(saveAs, (error) => warn(error.message));

export function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const mark = (on) => document.body.classList.toggle("dropping", on);
  addEventListener("dragleave", () => mark(false));
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(false);
    openFiles([...event.dataTransfer.files]);
  });
}

// Start the page, and bring its views in line with the state after each change.

import { downloadDocument, downloadZip, refreshPreview, showDocumentChoice } from "./documents.js";
import { byId, element, fill, pickFiles, warn } from "./dom.js";
import { showColumns } from "./drive_list.js";
import { acceptDrops, openFiles, saveProject, startProject } from "./files.js";
import { lookups } from "./lookups.js";
import { showDriveTabs, showProjectForm } from "./project_form.js";
import { showResults } from "./results.js";
import { following, json, projectBody } from "./server.js";
import { changed, page, restore, state, text } from "./state.js";

const all = (selector) => document.querySelectorAll(selector);

const refreshResults = following(
  () => json("page/live", { drive: state.drive }, projectBody()),
  (live, error) => {
    // A result must never stay beside input that it was not calculated from.
    page.live = live ?? { rows: [], details: [], errors: [], notes: [], columns: [] };
    if (error) warn(error.message);
    showColumns();
    showResults();
    if (error) fill(byId("result"));
    if (state.view !== "documents") return;
    showDocumentChoice();
    refreshPreview();
  },
);

function showLayout() {
  for (const view of all(".view")) view.hidden = view.id !== `view-${state.view}`;
  for (const tab of all("nav button")) {
    tab.setAttribute("aria-current", tab.dataset.view === state.view);
  }
  showProjectForm();
  showColumns();
  showDocumentChoice();
  lookups[state.view]?.showFields();
}

function follow({ layout }) {
  if (layout) showLayout();
  else showDriveTabs();
  (lookups[state.view]?.refresh ?? refreshResults)();
}

async function useLanguage(code) {
  const form = await json("page/form", { lang: code });
  page.form = form;
  state.language = document.documentElement.lang = code;
  document.title = `reportgen · ${text("title")}`;
  for (const node of all("[data-text]")) node.textContent = text(node.dataset.text);
  for (const node of all("[data-label]")) node.setAttribute("aria-label", text(node.dataset.label));
  const options = form.pageLanguages.map(([value, name]) => element("option", { value }, name));
  fill(byId("language"), options);
  byId("language").value = code;
  changed({ layout: true });
}

async function start() {
  const [opened, { pageLanguages }] = await Promise.all([json("page/opened"), json("page/form")]);
  await restore(opened);
  addEventListener("changed", (event) => follow(event.detail));
  // An alert stays until the user does something else.
  for (const type of ["input", "click", "drop"]) addEventListener(type, () => warn(""), true);
  byId("new").onclick = startProject;
  byId("open").onclick = () => pickFiles(null, true, openFiles);
  byId("save").onclick = saveProject;
  byId("download").onclick = downloadDocument;
  byId("zip").onclick = downloadZip;
  byId("language").onchange = ({ target }) =>
    useLanguage(target.value).catch((error) => warn(error.message));
  for (const tab of all("nav button")) {
    tab.onclick = () => {
      state.view = tab.dataset.view;
      changed({ layout: true });
    };
  }
  acceptDrops();
  const preferred = navigator.languages
    .map((tag) => tag.split("-")[0])
    .find((code) => pageLanguages.some(([own]) => own === code));
  await useLanguage(state.language ?? preferred ?? "en");
}

start().catch((error) => warn(error.message));

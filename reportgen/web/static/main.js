// Start the page, and bring the view in line with the state after each change.

import { can, step } from "./changes.js";
import { showCompany, showCompanyState } from "./company_view.js";
import {
  downloadZip,
  layOutDocuments,
  leavePreview,
  refreshPreview,
  showDocuments,
} from "./documents.js";
import { byId, element, fill, pickFiles } from "./dom.js";
import { narrowTo, showOverview } from "./drives/overview.js";
import { recallMachines } from "./drives/questions.js";
import { arrangement } from "./drives/rows.js";
import { layOutDrives, showDrives } from "./drives/view.js";
import { showFaults } from "./faults.js";
import { asErrors, showMessages } from "./form/messages.js";
import { followBrand, loadCompany } from "./keeping/company.js";
import { acceptDrops, openFiles } from "./keeping/dropped.js";
import { carryOverFormerProjects } from "./keeping/former.js";
import {
  followOtherTabs,
  isStoring,
  keep,
  openFirst,
  servedRecord,
  startProject,
} from "./keeping/projects.js";
import { downloadProject, offerWaysOut, save, showSaveState } from "./keeping/saving.js";
import { discardUnusedContents } from "./keeping/store.js";
import { advisor, finder } from "./lookups.js";
import { orWarn, warn } from "./notices.js";
import { unlessPressed } from "./pressing.js";
import { showProjects } from "./project_list.js";
import { layOutQuotation, showQuotation } from "./quotation.js";
import { following, json, projectBody } from "./server.js";
import { announce, home, look, page, record, text, view } from "./state.js";
import { notePricedParts } from "./typed_prices.js";

const all = (selector) => document.querySelectorAll(selector);

/** `layOut` makes a view's forms. `show` gets the errors, and returns those it has no field for. */
const VIEWS = {
  projects: { layOut: showProjects },
  drives: { layOut: layOutDrives, show: showDrives },
  quotation: { layOut: layOutQuotation, show: showQuotation },
  documents: { layOut: layOutDocuments, show: showDocuments },
  company: {
    layOut: showCompany,
    show(errors) {
      showCompanyState();
      return showMessages(byId("brand"), "project", errors);
    },
  },
  find: finder,
  advise: advisor,
};

/** What the results and the form on the page were made for. */
const shown = {};

function showView() {
  showFaults(VIEWS[view.name].show?.(asErrors(page.live?.errors ?? [])) ?? []);
}

function layOutView() {
  if (byId(`view-${view.name}`).hidden) scrollTo(0, 0);
  for (const own of all(".view")) own.hidden = own.id !== `view-${view.name}`;
  for (const tab of all("nav button")) tab.ariaCurrent = tab.dataset.view === view.name;
  VIEWS[view.name].layOut?.();
  showView();
}

async function calculate() {
  // A served project may have catalogues and documents of its own.
  if (shown.home !== home()) await useForm().then(() => unlessPressed(layOutView));
  return json("live", { project: record.id, current: view.current ?? "" }, projectBody());
}

const refreshResults = following(calculate, (live, error) => {
  // A result must never stay beside input that it was not calculated from.
  page.live = live;
  document.body.ariaBusy = null;
  if (error) warn(error.message);
  notePricedParts();
  unlessPressed(showView);
  recallMachines(record.id);
  if (view.name === "documents" && live && !document.body.ariaBusy) refreshPreview();
});

function follow({ layout, before }) {
  if (before) {
    followBrand(before);
    keep();
  }
  if (shown.project !== record.id) narrowTo();
  if (shown.arrangement !== arrangement()) page.live = null;
  Object.assign(shown, { project: record.id, arrangement: arrangement() });
  showSaveState();
  [byId("undo").disabled, byId("redo").disabled] = [!can("back"), !can("forth")];
  if (layout) unlessPressed(layOutView);
  if (view.name !== "documents") leavePreview();
  if (VIEWS[view.name].refresh) return VIEWS[view.name].refresh();
  document.body.ariaBusy = "true";
  refreshResults();
}

async function useForm(language = byId("language").value) {
  byId("language").value = language;
  const [served, form] = [home(), await json("form", { lang: language })];
  if (byId("language").value !== language) return; // another was chosen meanwhile
  Object.assign(page, { form, language });
  shown.home = served;
  document.documentElement.lang = language;
  for (const node of all("[data-text]")) node.textContent = text(node.dataset.text);
  for (const node of all("[data-label]")) node.ariaLabel = text(node.dataset.label);
  for (const node of all("[data-placeholder]")) node.placeholder = text(node.dataset.placeholder);
}

async function useLanguage(code) {
  await useForm(code);
  localStorage.setItem("language", code);
  announce({ layout: true });
}

function connect() {
  addEventListener("changed", (event) => follow(event.detail));
  addEventListener("overtaken", offerWaysOut);
  addEventListener("hashchange", orWarn(openFirst));
  addEventListener("beforeunload", (event) => isStoring() && event.preventDefault());
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    document.activeElement.commit?.();
    (byId("save").hidden ? downloadProject : save)();
  });
  const clicks = {
    new: orWarn(() => startProject()),
    open: () => pickFiles(true, openFiles),
    save,
    bundle: downloadProject,
    undo: () => step("back"),
    redo: () => step("forth"),
    zip: downloadZip,
    "to-quotation": () => look({ name: "documents", document: "quotation" }),
  };
  for (const [id, act] of Object.entries(clicks)) byId(id).onclick = () => act();
  for (const tab of all("nav button")) tab.onclick = () => look({ name: tab.dataset.view });
  byId("language").onchange = orWarn(({ target }) => useLanguage(target.value));
  byId("filter").oninput = showOverview;
  acceptDrops();
  followOtherTabs();
}

async function start() {
  page.served = await json("served");
  const { languages, only } = page.served;
  fill(
    byId("language"),
    languages.map(([value, name]) => element("option", { value }, name)),
  );
  // What cannot be carried over now stays where it is.
  await carryOverFormerProjects(() => servedRecord(only)).catch(console.error);
  const wanted = [
    localStorage.getItem("language"),
    ...navigator.languages.map((tag) => tag.split("-")[0]),
  ];
  const language = wanted.find((code) => languages.some(([own]) => own === code)) ?? "en";
  await Promise.all([useForm(language), loadCompany()]);
  connect();
  await openFirst().catch(async (error) => {
    await startProject();
    warn(error.message);
  });
  await discardUnusedContents().catch(console.error);
}

orWarn(start)();

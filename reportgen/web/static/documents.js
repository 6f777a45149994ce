// The preview, and the downloads of one document and of the ZIP.

import { button, byId, dropdown, element, fill, fillFor, saveAs } from "./dom.js";
import { allRows, currentRow } from "./drives/rows.js";
import { groupsOf } from "./form/groups.js";
import { showMessages } from "./form/messages.js";
import { startJob } from "./jobs.js";
import { projectBody } from "./server.js";
import { look, page, record, state, text, view } from "./state.js";

/** The latest document and ZIP, each with all that it was made from. */
let preview = {};
let zip = {};

const hasPrices = () => Boolean(page.live?.prices?.hasPrices);

/** For a project that does not say: the page's language, and the quotation if there are prices. */
const usualOutputs = () => ({
  languages: [page.language],
  ...(hasPrices() && { documents: ["quotation", ...page.form.header.documents.default] }),
});

export function withOutputs() {
  const lacking = Object.entries(usualOutputs()).filter(([key]) => !state.project[key]);
  return { ...state.project, ...Object.fromEntries(lacking) };
}

const formatsOf = (name) => page.form.formats[name] ?? ["pdf"];

function wanted() {
  const document = view.document || (hasPrices() ? "quotation" : page.form.documents[0][0]);
  const usual = {
    document,
    language: view.documentLanguage || page.language,
    format: formatsOf(document)[0],
  };
  if (page.form.ofProject.includes(document)) return usual;
  const own = currentRow()?.results.length
    ? currentRow()
    : allRows().find((row) => row.results.length);
  const result = own?.results.find(({ catalog }) => catalog === view.catalog) ?? own?.results[0];
  return { ...usual, drive: own?.drive ?? 0, catalog: result?.catalog ?? "" };
}

function choice(id, label, options, value, use) {
  const select = dropdown(
    { id, onchange: ({ target }) => look(use(target.value)) },
    options,
    value,
  );
  return element(
    "div",
    { class: "field wide" },
    element("label", { for: id }, text(label)),
    select,
  );
}

/** Counts the layouts, so that the form is made anew for each and else left alone. */
let layout = 0;

export const layOutDocuments = () => (layout += 1);

export function showDocuments(errors) {
  const now = wanted();
  const results = allRows().flatMap((row) => row.results.map((result) => ({ ...result, row })));
  const drives = results.map((own, index) => [
    String(index),
    `${own.tag} · ${own.code || own.verdict}`,
  ]);
  const shown = results.findIndex(
    ({ row, catalog }) => row.drive === now.drive && catalog === now.catalog,
  );
  const useDrive = (index) => ({ current: results[index].row.id, catalog: results[index].catalog });
  fill(
    byId("document-choice"),
    choice("document", "document", page.form.documents, now.document, (document) => ({ document })),
    shown >= 0 && choice("document-drive", "tag", drives, String(shown), useDrive),
    choice(
      "document-language",
      "documentLanguage",
      page.form.languages,
      now.language,
      (documentLanguage) => ({ documentLanguage }),
    ),
  );
  const downloads = formatsOf(now.document).map((format, index) =>
    button(
      index ? `download-${format}` : "download",
      index ? format.toUpperCase() : text("download"),
      () => downloadDocument(format),
      { class: index ? null : "primary" },
    ),
  );
  fill(byId("downloads"), downloads);
  const groups = page.form.groups.header.filter(({ name }) => name === "outputs");
  const usual = usualOutputs();
  fillFor([layout, usual], byId("outputs"), () =>
    groupsOf(groups, page.form.header, ["project"], usual),
  );
  return showMessages(byId("outputs"), "project", errors);
}

/** Which documents the ZIP is to hold changes none of them. */
function recipeOf(query) {
  const { documents, languages, formats, ...project } = state.project;
  return JSON.stringify([record.id, project, state.files, query]);
}

function rendering(query, { again = false } = {}) {
  const recipe = recipeOf(query);
  if (preview.recipe === recipe && !(again && preview.hasFailed)) return preview;
  preview.cancel?.();
  const job = Object.assign(startJob("preview-status", "document", query, projectBody()), {
    recipe,
  });
  preview = job;
  showInFrame();
  job.file.then((file) => preview === job && showInFrame(file));
  return job;
}

export const refreshPreview = () => rendering(wanted());

/** A file that the project names on the server may have changed meanwhile. */
export function leavePreview() {
  preview.cancel?.();
  preview = {};
}

function showInFrame(file) {
  const frame = byId("preview");
  const isPdf = file?.blob.type === "application/pdf";
  URL.revokeObjectURL(frame.src.split("#")[0]);
  // A new frame, since loading into the old one would add to the browser's history.
  const next = Object.assign(frame.cloneNode(), { hidden: !isPdf });
  if (isPdf) next.src = `${URL.createObjectURL(file.blob)}#navpanes=0&view=FitH`;
  else next.removeAttribute("src");
  frame.replaceWith(next);
}

async function downloadDocument(format) {
  const query = { ...wanted(), format };
  const isPreviewed = format === wanted().format;
  const job = isPreviewed
    ? rendering(query, { again: true })
    : startJob("download-status", "document", query, projectBody());
  const file = await job.file;
  if (file) saveAs(file);
}

export async function downloadZip() {
  if (zip.isRunning) return;
  zip = startJob("zip-status", "build", {}, projectBody(withOutputs(), { withSource: true }));
  const file = await zip.file;
  if (file) saveAs(file);
}

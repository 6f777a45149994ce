// The preview, and the downloads of one document and of the ZIP.

import { byId, dropdown, element, fill, prose, saveAs, warn } from "./dom.js";
import { controls } from "./fields.js";
import { OUTPUTS } from "./project_form.js";
import { download, following, json } from "./server.js";
import { changed, page, state, text } from "./state.js";

const PROGRESS_EVERY_MS = 300;

const results = () => page.live?.rows ?? [];

function wanted() {
  const own = results().filter((result) => result.drive === state.drive);
  return {
    document: state.document ?? page.form.documents[0][0],
    language: state.documentLanguage ?? state.language,
    drive: state.drive,
    catalog: (own.find((result) => result.catalog === state.catalog) ?? own[0])?.catalog ?? "",
  };
}

function choice(id, label, options, value, use) {
  const onchange = (event) => {
    use(event.target.value);
    changed({ layout: true });
  };
  const caption = element("label", { for: id }, text(label));
  return element("div", { class: "field wide" }, caption, dropdown({ id, onchange }, options, value));
}

export function showDocumentChoice() {
  const now = wanted();
  const drives = results().map((r) => [`${r.drive} ${r.catalog}`, `${r.tag} · ${r.code || r.verdict}`]);
  const useDrive = (value) => {
    const [drive, catalog] = value.split(" ");
    Object.assign(state, { drive: Number(drive), catalog });
  };
  const set = (name) => (value) => (state[name] = value);
  fill(
    byId("document-choice"),
    drives.length > 0 && choice("document-drive", "tag", drives, `${now.drive} ${now.catalog}`, useDrive),
    choice("document", "document", page.form.documents, now.document, set("document")),
    choice("document-language", "documentLanguage", page.form.languages, now.language, set("documentLanguage")),
  );
  const outputs = page.form.header.filter((field) => OUTPUTS.includes(field.name));
  fill(byId("outputs"), controls(outputs, ["project"]));
}

const oneDocument = () => download("page/document", wanted());

const askForPreview = following(oneDocument, (file, error) => {
  const frame = byId("preview");
  const isPdf = file?.blob.type === "application/pdf";
  fill(byId("preview-status"), error ? element("span", { class: "error" }, prose(error.message)) : file.name);
  URL.revokeObjectURL(frame.src.split("#")[0]);
  // A new frame, since loading into the old one would add to the browser's history.
  const next = Object.assign(frame.cloneNode(), { hidden: !isPdf });
  if (isPdf) next.src = `${URL.createObjectURL(file.blob)}#navpanes=0&view=FitH`;
  else next.removeAttribute("src");
  frame.replaceWith(next);
});

export function refreshPreview() {
  fill(byId("preview-status"), text("working"));
  askForPreview();
}

export const downloadDocument = () => oneDocument().then(saveAs, (error) => warn(error.message));

export async function downloadZip() {
  const [bar, status] = [byId("progress"), byId("zip-status")];
  if (!bar.hidden) return;
  const ticket = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const showProgress = async () => {
    const { done, total } = await json("page/progress", { ticket }).catch(() => ({}));
    if (!total || bar.hidden) return;
    Object.assign(bar, { max: total, value: done });
    fill(status, `${done} / ${total}`);
  };
  bar.hidden = false;
  bar.removeAttribute("value");
  fill(status, text("working"));
  const timer = setInterval(showProgress, PROGRESS_EVERY_MS);
  try {
    const file = await download("api/build", { ticket });
    saveAs(file);
    fill(status, file.incomplete ? element("span", { class: "error" }, prose(text("incomplete"))) : file.name);
  } catch (error) {
    fill(status, element("span", { class: "error" }, prose(error.message)));
  } finally {
    clearInterval(timer);
    bar.hidden = true;
  }
}

// The project's drive list: its file, its sheets, and how its columns were understood.

import { change, remove } from "../changes.js";
import {
  buttons,
  byId,
  dropdown,
  element,
  fillFor,
  fold,
  goTo,
  hint,
  link,
  prose,
  row,
  table,
} from "../dom.js";
import { fileButton, set, tick } from "../form/fields.js";
import { OF_THE_LIST } from "../keeping/dropped.js";
import { hasList, mappingAt, page, state, text } from "../state.js";

const COLUMNS = ["project", "columns"];

export function showList(notes) {
  const { sheets = [], columns = [], rows = [] } = page.live ?? {};
  const { drives, answers } = state.project;
  fillFor(
    [page.language, hasList() && drives, answers, sheets, columns, notes],
    byId("list"),
    () => {
      if (!hasList()) return [];
      const ignored = columns.filter((column) => !column.key).length;
      const title =
        page.form.sections.columns + (ignored ? ` (${text("ignored")}: ${ignored})` : "");
      const heads = ["column", "meaning", "unit"].map((name) => text(name));
      const mapping = fold("columns", title, table(heads, columns.map(columnRow)));
      mapping.open = columns.length > 0 && !rows.length;
      const replace = fileButton(["project", "drives"], text("replaceList"), takeNextIssue);
      return [
        element(
          "div",
          { class: "headline" },
          element("h2", {}, `${text("list")}: ${drives}`),
          buttons(replace, link("remove-list", text("removeList"), removeList)),
        ),
        hint(text("listHint")),
        sheets.length > 1 && sheetChoice(sheets),
        answers &&
          buttons(
            `${page.form.sections.answers}: ${answers}`,
            link("remove-answers", text("remove"), () =>
              remove(String(answers), () => delete state.project.answers),
            ),
          ),
        element(
          "div",
          { class: "folds" },
          mapping,
          notes.length > 0 &&
            fold(
              "list-notes",
              `${text("howRead")} (${notes.length})`,
              element(
                "ul",
                {},
                notes.map((own) => element("li", {}, prose(own))),
              ),
            ),
        ),
      ];
    },
  );
}

function removeList() {
  remove(state.project.drives, () => {
    delete state.files[state.project.drives];
    for (const name of OF_THE_LIST) delete state.project[name];
    state.project.drives = [{ tag: "D-1" }];
  });
  goTo(byId("project.drives.0.tag"));
}

/** The next issue of a list keeps the edits, but it may have other units, and its rows may move. */
function takeNextIssue() {
  const columns = mappingAt(COLUMNS);
  for (const [header, target] of Object.entries(columns))
    columns[header] = String(target).replace(/\s*\(.*\)$/, "");
  delete state.project.decimal_mark;
  const edited = Object.keys(mappingAt(["project", "overrides"]));
  const byLine = edited.filter((name) => /\brow \d+$/.test(name));
  return byLine.length > 0 && text("keptByLine", { count: byLine.length });
}

function sheetChoice(sheets) {
  const read = sheets.filter((sheet) => sheet.read).map((sheet) => sheet.name);
  const choose = (name) => (on) =>
    set(["project", "sheet"], on ? [...read, name] : read.filter((own) => own !== name));
  const ticks = sheets.map(({ name }, index) =>
    tick(`sheet-${index}`, name, read.includes(name), choose(name)),
  );
  return buttons(`${page.form.sections.sheet}:`, ticks);
}

export function mapColumn(header, key, unit) {
  const others = Object.entries(mappingAt(COLUMNS)).filter(
    ([own]) => own.toLowerCase() !== header.toLowerCase(),
  );
  state.project.columns = Object.fromEntries([
    ...others,
    [header, key && unit ? `${key} (${unit})` : key || "ignore"],
  ]);
}

function columnRow({ header, key, unit }, index) {
  const named = (id, label, onchange) => ({
    id,
    onchange,
    "aria-label": `${header}: ${text(label)}`,
  });
  const options = [["", `(${text("ignored")})`], ...page.form.columns];
  const meaning = dropdown(
    named(`column-${index}`, "meaning", () => change(() => mapColumn(header, meaning.value))),
    options,
    key ?? "",
  );
  const onUnit = named(`unit-${index}`, "unit", () =>
    change(() => mapColumn(header, meaning.value, units.value.trim())),
  );
  const known = page.form.drive[key]?.units;
  const units = known
    ? dropdown(onUnit, [["", ""], ...known], unit)
    : element("input", { ...onUnit, value: unit, size: 6 });
  return row([header, meaning, units]);
}

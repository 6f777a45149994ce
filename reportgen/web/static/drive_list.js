// A drive list: take it into the project, and show and correct how its columns were understood.

import { button, byId, dropdown, element, fill, row, table } from "./dom.js";
import { hasList } from "./project_form.js";
import { attach, changed, detach, isMapping, page, state, text } from "./state.js";

export async function useList(file) {
  await attach([file]);
  if (!hasList()) state.typedDrives = state.project.drives; // back when the list is removed
  if (state.project.drives !== file.name) delete state.project.sheet; // of another workbook
  state.project.drives = file.name;
  state.drive = 0;
}

async function removeList() {
  await detach(state.project.drives);
  state.project.drives = state.typedDrives ?? [];
  delete state.project.columns;
  delete state.project.sheet;
  delete state.typedDrives;
  changed({ layout: true });
}

export function showColumns() {
  const section = byId("list");
  section.hidden = !hasList();
  if (!hasList()) return fill(section);
  const removal = button("remove-list", text("removeList"), removeList, { class: "quiet" });
  fill(
    section,
    element("h2", {}, text("list")),
    element("div", { class: "buttons" }, state.project.drives, removal),
    table(["column", "meaning", "unit"].map(text), (page.live?.columns ?? []).map(columnRow)),
  );
}

function columnRow({ index, header, key, unit }) {
  const onchange = () => {
    const target = meaning.value && units.value ? `${meaning.value} (${units.value})` : meaning.value;
    const others = Object.entries(isMapping(state.project.columns) ? state.project.columns : {});
    const kept = others.filter(([other]) => other.toLowerCase() !== header.toLowerCase());
    state.project.columns = Object.fromEntries([...kept, [header, target || "ignore"]]);
    changed();
  };
  const named = (id, label) => ({ id, onchange, "aria-label": `${header}: ${text(label)}` });
  const options = [["", `(${text("ignored")})`], ...page.form.columns];
  const meaning = dropdown(named(`column-${index}`, "meaning"), options, key ?? "");
  const units = element("input", { ...named(`unit-${index}`, "unit"), value: unit, size: 6 });
  return row([header, meaning, units]);
}

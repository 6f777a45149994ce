// The form for the project and for the drive that is being edited.

import { button, byId, dropdown, element, fill, fold, pickFiles } from "./dom.js";
import { controls, grid, tick } from "./fields.js";
import { attach, changed, detach, files, listed, page, setValue, state, text } from "./state.js";

export const OUTPUTS = ["languages", "documents"];

export const hasList = () => typeof state.project.drives === "string" && state.project.drives !== "";

/** The parts of trains follow the drives. They are shown, but only the file can change them. */
const showsPartOfTrain = () =>
  state.project.trains?.length > 0 && state.drive >= (state.project.drives?.length ?? 0);

export function showProjectForm() {
  const fields = page.form.header.filter((field) => !OUTPUTS.includes(field.name));
  fill(byId("header"), folded("header-more", fields, ["project"]));
  showAttachments();
  const hasNoForm = hasList() || showsPartOfTrain();
  byId("drive-section").hidden = hasNoForm;
  if (hasNoForm) return fill(byId("drive"));
  if (!Array.isArray(state.project.drives) || !state.project.drives.length) {
    state.project.drives = [{}];
  }
  state.drive = Math.min(state.drive, state.project.drives.length - 1);
  showDriveTabs();
  showDrive();
}

function folded(id, fields, path, inherited, ...further) {
  const part = (common) => controls(fields.filter((f) => f.common === common), path, inherited);
  return [grid(part(true)), fold(id, text("more"), grid(part(false), further))];
}

function showAttachments() {
  const after = (work) => work.then(() => changed({ layout: true }));
  const add = () => pickFiles(null, true, (picked) => after(attach(picked)));
  const items = [...files.keys()].map((name) => {
    const removal = button(null, text("remove"), () => after(detach(name)), { class: "quiet" });
    return element("li", {}, name, removal);
  });
  const title = `${text("attached")}: ${files.size}`;
  const content = [element("ul", {}, items), button("attach", text("attach"), add)];
  fill(byId("attachments"), fold("attached", title, content));
}

export function chooseDrive(position) {
  state.drive = position;
  changed({ layout: true });
}

export function showDriveTabs() {
  if (hasList() || showsPartOfTrain()) return;
  const drives = state.project.drives;
  const add = (drive) => {
    let number = drives.length + 1;
    while (drives.some((other) => other.tag === `D-${number}`)) number += 1;
    drives.push(Object.assign({ tag: "" }, structuredClone(drive), { tag: `D-${number}` }));
    chooseDrive(drives.length - 1);
    byId(`project.drives.${state.drive}.tag`).select();
  };
  const remove = () => {
    if (Object.keys(drives[state.drive]).length > 1 && !confirm(`${text("removeDrive")}?`)) return;
    drives.splice(state.drive, 1);
    chooseDrive(Math.max(0, state.drive - 1));
  };
  const quiet = { class: "quiet" };
  fill(
    byId("drive-tabs"),
    drives.map((drive, position) =>
      button(`tab-${position}`, String(drive.tag || position + 1), () => chooseDrive(position), {
        "aria-current": position === state.drive,
      }),
    ),
    button("add-drive", text("addDrive"), () => add({}), quiet),
    button("copy-drive", text("copyDrive"), () => add(drives[state.drive]), quiet),
    drives.length > 1 && button("remove-drive", text("removeDrive"), remove, quiet),
  );
}

function chosenCatalogs() {
  const { drives, defaults } = state.project;
  const bare = (name) => name.toLowerCase().replace(/[\s_-]/g, "");
  const typed = listed(drives[state.drive].catalog || defaults?.catalog);
  return (typed.length ? typed : page.form.defaultCatalog).map(
    (name) => page.form.catalogs.find((catalog) => bare(catalog.name) === bare(name))?.name ?? name,
  );
}

function showDrive() {
  const path = ["project", "drives", state.drive];
  const chosen = chosenCatalogs();
  const keys = page.form.catalogs.filter((c) => chosen.includes(c.name)).flatMap((c) => c.keys);
  const fields = page.form.drive.filter(
    ({ name, always }) => always || keys.includes(name) || faultyKeys().includes(name),
  );
  const choose = (names) => {
    const unique = [...new Set(names)];
    setValue([...path, "catalog"], unique.length === 1 ? unique[0] : unique);
    changed({ layout: true });
  };
  fill(
    byId("drive"),
    grid(catalogChoice([...path, "catalog"].join("."), chosen, choose)),
    folded("drive-more", fields, path, state.project.defaults, comparison(chosen, choose)),
  );
  byId("sketch").hidden = !keys.includes("length");
}

const faultyKeys = () =>
  (page.live?.errors ?? [])
    .filter(({ field }) => field[0] === "drives" && field[1] === state.drive)
    .map(({ field }) => field[2]);

/** A bad value stops the drive even where its family has no use for it, so its field must show. */
export function revealFaultyFields() {
  const isHidden = (name) =>
    page.form.drive.some((field) => field.name === name) &&
    !byId(`project.drives.${state.drive}.${name}`);
  if (!hasList() && faultyKeys().some(isHidden)) showDrive();
}

function catalogChoice(id, chosen, choose) {
  const options = page.form.catalogs.map(({ name, label }) => [name, label]);
  const onchange = (event) => choose([event.target.value, ...chosen.slice(1)]);
  return element(
    "div",
    { class: "field wide" },
    element("label", { for: id }, text("catalog")),
    dropdown({ id, onchange }, options, chosen[0]),
    element("div", { id: `${id}:message`, class: "message" }),
  );
}

function comparison(chosen, choose) {
  const ticks = page.form.catalogs
    .filter(({ name }) => name !== chosen[0])
    .map(({ name, label }) =>
      tick(`compare-${name}`, label, chosen.includes(name), (on) =>
        choose(on ? [...chosen, name] : chosen.filter((other) => other !== name)),
      ),
    );
  return element("fieldset", {}, element("legend", {}, text("compare")), ticks);
}

// Add, copy, skip and remove drives and trains.

import { change, remove } from "../changes.js";
import { button, byId, fill, goTo } from "../dom.js";
import { idOf } from "../form/fields.js";
import { startProject } from "../keeping/projects.js";
import { tell } from "../notices.js";
import {
  hasDrives,
  hasList,
  isBlank,
  itemsAt,
  look,
  setValue,
  state,
  text,
  valueAt,
} from "../state.js";
import { narrowTo } from "./overview.js";
import { allRows, currentRow, isSkipped, isTyped, nameOf, write } from "./rows.js";

const [DRIVES, TRAINS] = [
  ["project", "drives"],
  ["project", "trains"],
];

export function freeTag(prefix, others) {
  let number = others.length + 1;
  while (others.some((other) => other?.tag === `${prefix}${number}`)) number += 1;
  return `${prefix}${number}`;
}

/** Show that row, with the keyboard in the `tag` at `path`. */
export function goToRow(rowPath, path = rowPath) {
  narrowTo();
  look({ name: "drives", current: rowPath.slice(1).join(".") });
  goTo(byId(idOf([...path, "tag"])) ?? byId("add-drive"));
}

function addDrive(keys) {
  const drives = itemsAt(DRIVES);
  const tag = freeTag("D-", drives);
  change(() =>
    setValue(DRIVES, [...drives, Object.assign({ tag }, structuredClone(keys), { tag })]),
  );
  goToRow([...DRIVES, drives.length]);
}

/** From the finder or the advisor. A customer's list takes no further drives. */
export async function startDrive(keys) {
  const hadList = hasList();
  if (hadList) await startProject();
  if (hasDrives()) return addDrive(keys);
  change(() => setValue(DRIVES, [{ tag: "D-1", ...itemsAt(DRIVES)[0], ...keys }]));
  goToRow([...DRIVES, 0]);
  if (hadList) tell(text("startedAnew"));
}

function addTrain() {
  const trains = itemsAt(TRAINS);
  change(() => {
    if (itemsAt(DRIVES).length === 1 && isBlank(itemsAt(DRIVES)[0])) delete state.project.drives;
    setValue(TRAINS, [...trains, { tag: freeTag("T", trains), parts: [{ tag: "K1" }] }]);
  });
  goToRow([...TRAINS, trains.length, "parts", 0], [...TRAINS, trains.length]);
}

/** The keyboard goes to the row that takes its place. */
export function removeAt(path, name) {
  const position = allRows().indexOf(currentRow());
  remove(name, () => {
    setValue(path.slice(0, -1), itemsAt(path.slice(0, -1)).toSpliced(path.at(-1), 1));
    if (!hasList() && !allRows().length) setValue(DRIVES, [{ tag: "D-1" }]);
  });
  goToRow((allRows()[position] ?? allRows().at(-1))?.path ?? DRIVES);
}

export function showActions() {
  const row = currentRow();
  const isOwn = row && isTyped(row);
  const skip = () => change(() => write([...row.path, "skip"], isSkipped(row) ? "" : "yes"));
  byId("drop-hint").hidden = hasDrives();
  fill(
    byId("drive-actions"),
    !hasList() && button("add-drive", text("addDrive"), () => addDrive({})),
    button("add-train", text("addTrain"), addTrain),
    isOwn && button("copy-drive", text("copyDrive"), () => addDrive(valueAt(row.path))),
    isOwn &&
      (allRows().length > 1 || hasDrives()) &&
      button("remove-drive", text("removeDrive"), () => removeAt(row.path, nameOf(row))),
    row?.cells &&
      button("skip-row", `${text(isSkipped(row) ? "include" : "skip")}: ${nameOf(row)}`, skip),
  );
}

// The drives as rows: typed ones, those of a list, and the parts of trains. A row's `path` is
// where its edits go, which for a list is among the `overrides`.

import {
  hasList,
  isMapping,
  itemsAt,
  listed,
  mappingAt,
  page,
  setValue,
  state,
  valueAt,
  view,
} from "../state.js";

const CLEARED = "-";
const NO_RESULT = { results: [], remarks: [], errors: [], notes: [], drive: null };

export const isGearbox = (stage) => isMapping(stage) && "gearbox" in stage;

function typedPaths() {
  const drives = itemsAt(["project", "drives"]).map((_, index) => ["drives", index]);
  const parts = itemsAt(["project", "trains"]).flatMap((_, index) => {
    const stages = itemsAt(["project", "trains", index, "parts"]);
    const own = stages.flatMap((stage, at) =>
      isGearbox(stage) ? [] : [["trains", index, "parts", at]],
    );
    return own.length ? own : [["trains", index]];
  });
  return [...drives, ...parts];
}

/** Results no longer belong to their rows once this has changed. */
export const arrangement = () => [typedPaths().join(" "), hasList() && state.project.drives].join();

let known = {};

export function allRows() {
  const [live, now] = [page.live, arrangement()];
  if (known.live !== live || known.arrangement !== now) {
    const calculated = new Map((live?.rows ?? []).map((row) => [row.path.join("."), row]));
    const ofList = hasList() ? [...calculated.values()].filter((row) => row.cells) : [];
    const typed = typedPaths().map(
      (path) => calculated.get(path.join(".")) ?? { ...NO_RESULT, path },
    );
    const rows = [...ofList, ...typed].map((row) => ({
      ...row,
      id: row.path.join("."),
      path: ["project", ...row.path],
    }));
    known = { live, arrangement: now, rows, byId: new Map(rows.map((row) => [row.id, row])) };
  }
  return known.rows;
}

export const rowOf = (id) => allRows() && known.byId.get(id);

export const currentRow = () => rowOf(view.current) ?? allRows()[0];

export const isOfTrain = (row) => row.path[1] === "trains";

/** Neither of a list nor of a train. */
export const isTyped = (row) => !row.cells && !isOfTrain(row);

/** An override may be the one word `skip`. */
function keysOf(name) {
  const own = valueAt(["project", "overrides", name]);
  return isMapping(own) ? own : own ? { skip: "yes" } : {};
}

/** What a row of a list says without the edits that are its alone. */
export const listedValues = (row) =>
  Object.assign({}, row.cells, row.answered, ...(row.groups ?? []).map(keysOf));

export function valueOf(row, key) {
  const value = valueAt([...row.path, key]) ?? (row.cells && listedValues(row)[key]);
  return value === CLEARED ? undefined : value;
}

export const isEdited = (row, key) => Boolean(row.cells) && valueOf(row, key) !== row.cells[key];

export function isSkipped(row) {
  const skip = row.cells && { ...listedValues(row), ...keysOf(row.path[2]) }.skip;
  return Boolean(skip) && !/^(no|não|nao|нет|false|0)$/i.test(skip);
}

export const nameOf = (row) =>
  String(row.results[0]?.tag || valueOf(row, "tag") || (row.line ?? Number(row.path.at(-1)) + 1));

/** `setValue`, which also knows the short forms of `overrides`. */
export function write(path, value) {
  const [, section, name, key] = path;
  if (section === "overrides" && key) {
    for (const group of rowOf(`overrides.${name}`)?.groups ?? []) splitUp(group, key);
    if (!isMapping(valueAt(path.slice(0, 3))) && valueAt(path.slice(0, 3)))
      setValue(path.slice(0, 3), keysOf(name));
  }
  setValue(path, value);
}

/** Two overrides must not give one row two values. */
function splitUp(group, key) {
  const keys = keysOf(group);
  if (!(key in keys)) return;
  setValue(["project", "overrides", group], keys);
  for (const row of allRows().filter((own) => own.groups?.includes(group))) {
    const own = keysOf(row.path[2]);
    const value =
      key === "accepted" ? [...new Set([...listed(own[key]), ...listed(keys[key])])] : keys[key];
    setValue(row.path, { ...own, [key]: value });
  }
  setValue(["project", "overrides", group, key], "");
}

/** A bare figure has the unit that the cell showed, and an emptied cell says nothing. */
export function writeCell(row, key, typed) {
  const field = page.form.drive[key];
  const isBare = (field.unit || field.units) && /^[-+\d][\d\s.,]*$/.test(typed);
  const unit = isBare && unitOfCell(row, key);
  const value = unit ? `${typed} ${unit}` : typed;
  if (!row.cells) return write([...row.path, key], value);
  const isAsListed = value === (row.answered[key] ?? row.cells[key] ?? "");
  write([...row.path, key], isAsListed ? "" : value || CLEARED);
}

const unitIn = (value) => String(value ?? "").match(/^[-+]?\d[\d\s.,]*([\p{L}°%"″]\D*)$/u)?.[1];

const unitOfCell = (row, key) =>
  unitIn(valueOf(row, key)) ?? (row.cells && (unitIn(row.cells[key]) ?? unitOfColumn(key)));

/** None where sheets differ in it. */
function unitOfColumn(key) {
  const units = new Set(page.live.columns.filter((own) => own.key === key).map((own) => own.unit));
  return units.size === 1 ? [...units][0] : "";
}

export function accept(row, point) {
  const accepted = [
    ...(row.cells ? listed(listedValues(row).accepted) : []),
    ...listed(mappingAt(row.path).accepted),
  ];
  write([...row.path, "accepted"], [...new Set([...accepted, point])]);
}

/** Of several catalogues, the first that can be ordered counts. */
export const resultOf = (row) =>
  row.results.find((own) => ["ok", "review"].includes(own.status)) ?? row.results[0];

/** `incomplete` is invalid only for what is not filled in yet. */
export function statusOf(row) {
  if (isSkipped(row)) return "skipped";
  const status = resultOf(row)?.status;
  const isIncomplete = status === "invalid" && !row.cells && row.errors.every((own) => own.missing);
  return isIncomplete ? "incomplete" : (status ?? "");
}

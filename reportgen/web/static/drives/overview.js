// All drives in a grid, with their counts by status and a filter.

import { change } from "../changes.js";
import { button, byId, fill, flat, link } from "../dom.js";
import { asText, captionOf } from "../form/fields.js";
import { labelOf } from "../form/suggestions.js";
import { Grid } from "../grid.js";
import { hasList, look, mappingAt, page, state, text, valueAt, view } from "../state.js";
import { showBulk } from "./bulk.js";
import {
  allRows,
  currentRow,
  isEdited,
  isOfTrain,
  nameOf,
  statusOf,
  valueOf,
  writeCell,
} from "./rows.js";

const STATUSES = ["ok", "review", "fails", "no_fit", "invalid", "incomplete", "skipped"];
const USUAL_KEYS = ["machine", "power", "speed"];
const WIDTHS = {
  machine: 14,
  catalog: 21,
  part: 16,
  description: 13,
  kind: 13,
  notes: 16,
  item: 6,
  quantity: 6,
  poles: 5.5,
};

const picked = new Set();
let narrowing = {};
let grid;

/** `{rows, keys}` shows those rows alone, with columns for those keys; `{status}` one status. */
export function narrowTo(wanted = {}) {
  narrowing = wanted;
  byId("filter").value = "";
  picked.clear();
  byId("drive-grid").scrollTop = 0;
}

export const focusCell = (id, key) => grid.focus(id, key);

const verdictOf = (row, status = statusOf(row)) =>
  row.results.find((own) => own.status === status)?.verdict ?? (status && text(status));

export function showOverview() {
  grid ??= new Grid("drive-grid", (id) => id !== currentRow()?.id && look({ current: id }));
  const all = allRows();
  byId("overview").hidden = all.length < 2 && !hasList() && !state.project.defaults;
  if (byId("overview").hidden) return;
  const keys = shownKeys(all);
  const rows = all.filter(passes(keys));
  const current = currentRow();
  showCounts(all);
  grid.show(
    columns(keys, rows),
    rows.map((row) => ({
      ...row,
      name: nameOf(row),
      class: statusOf(row),
      isCurrent: row === current,
    })),
  );
  showBulk(
    rows.filter(({ id }) => picked.has(id)),
    () => picked.clear(),
  );
}

function passes(keys) {
  const words = flat(byId("filter").value).split(/\s+/).filter(Boolean);
  const cells = (row) =>
    keys.map((key) => labelOf(page.form.drive[key].options, asText(valueOf(row, key))));
  const content = (row) =>
    flat([nameOf(row), ...row.results.map((own) => own.code), ...cells(row)].join(" "));
  const hasWords = (own) => words.every((word) => own.includes(word));
  // A row stays while it is being mended.
  const stays = (row) =>
    byId("drive-grid").contains(document.activeElement) && row.id === view.current;
  return (row) =>
    stays(row) ||
    ((!narrowing.status || statusOf(row) === narrowing.status) &&
      (!narrowing.rows || narrowing.rows.includes(row.id)) &&
      (!words.length || hasWords(content(row))));
}

function showCounts(rows) {
  const byStatus = Map.groupBy(rows, statusOf);
  const narrow = (wanted) => () => {
    narrowTo(wanted);
    showOverview();
  };
  const chip = (status, label, count) =>
    button(`count-${status ?? "all"}`, `${label}: ${count}`, narrow({ status }), {
      class: `chip ${status ?? ""}`,
      "aria-pressed": narrowing.status === status && !narrowing.rows,
    });
  const shown = STATUSES.filter((status) => byStatus.has(status));
  fill(
    byId("counts"),
    chip(undefined, text("all"), rows.length),
    shown.map((status) =>
      chip(status, verdictOf(byStatus.get(status)[0]), byStatus.get(status).length),
    ),
    (narrowing.rows || (narrowing.status && !byStatus.has(narrowing.status))) &&
      link("show-all", text("showAll"), narrow({})),
  );
}

function shownKeys(rows) {
  const stated = new Set(rows.flatMap((row) => Object.keys(mappingAt(row.path))));
  const ofList = (page.live?.columns ?? []).map((column) => column.key);
  const usual = hasList() ? [] : USUAL_KEYS;
  const further = Object.keys(page.form.drive).filter((key) => stated.has(key));
  const keys = new Set([...(narrowing.keys ?? []), ...usual, ...ofList, ...further]);
  const isSingle = (field) => ["text", "choice"].includes(field?.control);
  return [...keys].filter((key) => key !== "tag" && isSingle(page.form.drive[key]));
}

function columns(keys, rows) {
  const pick = (some) => (on) => {
    for (const { id } of some) picked[on ? "add" : "delete"](id);
    showOverview();
  };
  const isAll = rows.length > 0 && rows.every(({ id }) => picked.has(id));
  return [
    {
      id: "pick",
      label: text("pick"),
      width: 2.4,
      head: { checked: isAll, act: pick(rows), label: text("pickAll") },
      cell: (row) => ({ checked: picked.has(row.id), act: pick([row]) }),
    },
    {
      id: "tag",
      label: text("tag"),
      width: 7,
      cell: (row) => ({
        text: row.name,
        title: placeOf(row),
        act: () => look({ current: row.id }),
      }),
    },
    {
      id: "status",
      label: text("status"),
      width: 10.5,
      cell: (row) => ({ text: verdictOf(row), class: "status", title: remarks(row) }),
    },
    {
      id: "code",
      label: text(keys.includes("part") ? "result" : "code"),
      width: 16,
      cell: codeCell,
    },
    ...keys.map(keyColumn),
    { id: "remarks", label: text("messages"), width: 40, cell: (row) => titled(remarks(row)) },
  ];
}

const titled = (words) => ({ text: words, title: words });

function remarks(row) {
  if (statusOf(row) === "incomplete") return "";
  return [...row.errors.map((own) => own.brief), ...row.remarks].join(" ");
}

/** Without a part it says why, since the messages are far to the right. */
function codeCell(row) {
  const codes = row.results.map((own) => own.code).filter(Boolean);
  return codes.length ? titled(codes.join("; ")) : { ...titled(remarks(row)), class: "reason" };
}

const placeOf = (row) =>
  [row.sheet, row.line && `${text("row")} ${row.line}`].filter(Boolean).join(", ");

function keyColumn(key) {
  const field = page.form.drive[key];
  const cell = (row) => {
    const value = asText(valueOf(row, key));
    const isTrains =
      isOfTrain(row) && (page.form.notOfParts.includes(key) || row.path.length === 3);
    const ofTrain = isOfTrain(row) && asText(valueAt([...row.path.slice(0, 3), key]));
    if (isTrains) return { text: ofTrain };
    const fault = row.errors.find(
      (own) => own.field.at(-1) === key && !(own.missing && !row.cells),
    );
    const original = isEdited(row, key) && text("listSays", { value: row.cells[key] ?? "–" });
    return {
      value,
      placeholder: ofTrain || asText(mappingAt(["project", "defaults"])[key]),
      options: field.options,
      class: fault ? "faulty" : original ? "edited" : "",
      title: fault?.message ?? (original || value),
      act: (typed) => change(() => writeCell(row, key, typed)),
    };
  };
  return {
    id: key,
    label: hasList() ? field.label : captionOf(field),
    width: WIDTHS[key] ?? 7.5,
    cell,
  };
}

// One value for the rows that are picked, and the values for all drives.

import { change, remove } from "../changes.js";
import {
  button,
  buttons,
  byId,
  dropdown,
  element,
  fill,
  fillFor,
  fold,
  goTo,
  hint,
} from "../dom.js";
import { captionOf, controls, grid, idOf } from "../form/fields.js";
import { suggest } from "../form/suggestions.js";
import { announce, itemsAt, mappingAt, page, setValue, text } from "../state.js";
import { isOfTrain, isSkipped, write, writeCell } from "./rows.js";

const DEFAULTS = ["project", "defaults"];

const addedDefaults = new Set();
let key = "machine";
let picked = [];

const keyOptions = (isWanted) =>
  Object.values(page.form.drive)
    .filter((field) => field.name !== "tag" && isWanted(field))
    .map((field) => [field.name, field.label])
    .sort((first, second) => first[1].localeCompare(second[1], page.language));

/** A field that is bound to nothing: its value is used when it is picked, or on request. */
export function looseInput(id, field, use, { atPick = false, first = [] } = {}) {
  const input = element("input", {
    id,
    autocomplete: "off",
    "aria-label": captionOf(field),
    placeholder: field.units ? field.default : captionOf(field),
  });
  let chosen;
  const apply = () => use(chosen ?? input.value.trim());
  input.addEventListener("input", () => (chosen = undefined));
  input.addEventListener("keydown", (event) => event.key === "Enter" && apply());
  const options = field.options?.toSorted((a, b) => first.includes(b[0]) - first.includes(a[0]));
  if (options) {
    suggest(input, options, (own) => {
      chosen = own;
      if (atPick) apply();
    });
  }
  return [input, button(`${id}:apply`, text("apply"), apply)];
}

export function showBulk(rows, unpick) {
  picked = rows;
  const ofList = rows.filter((row) => row.cells);
  const content = [
    page.language,
    key,
    rows.length,
    ofList.some(isSkipped),
    ofList.every(isSkipped),
  ];
  fillFor(content, byId("bulk"), () => {
    if (!rows.length) return hint(text("bulkHint"));
    const onchange = ({ target }) => {
      key = target.value;
      showBulk(picked, unpick);
    };
    const isSingle = (field) => ["text", "choice", "wording"].includes(field.control);
    const apply = (value) => change(() => picked.forEach((row) => writeCell(row, key, value)));
    const skip = (value) => () => {
      change(() =>
        picked.filter((row) => row.cells).forEach((row) => write([...row.path, "skip"], value)),
      );
      goTo(byId(value ? "include-rows" : "skip-rows"));
    };
    return buttons(
      element("strong", {}, text("picked", { count: rows.length })),
      dropdown(
        { id: "bulk-key", onchange, "aria-label": text("field") },
        keyOptions(isSingle),
        key,
      ),
      looseInput("bulk-value", page.form.drive[key], apply),
      !ofList.every(isSkipped) && button("skip-rows", text("skip"), skip("yes")),
      ofList.some(isSkipped) && button("include-rows", text("include"), skip("")),
      rows.some(isTyped) && button("remove-rows", text("remove"), () => removePicked(unpick)),
    );
  });
}

const isTyped = (row) => !row.cells && !isOfTrain(row);

function removePicked(unpick) {
  const gone = picked.filter(isTyped).map((row) => row.path[2]);
  const kept = itemsAt(["project", "drives"]).filter((_, index) => !gone.includes(index));
  unpick();
  remove(text("picked", { count: gone.length }), () => setValue(["project", "drives"], kept));
  goTo(byId("add-drive"));
}

export function showDefaults() {
  const isShown = ({ name }) => name in mappingAt(DEFAULTS) || addedDefaults.has(name);
  const shown = Object.values(page.form.drive).filter(isShown);
  const onchange = ({ target: { value } }) => {
    addedDefaults.add(value);
    announce({ layout: true });
    goTo(byId(idOf([...DEFAULTS, value])));
  };
  const options = [["", text("addField")], ...keyOptions((field) => !isShown(field))];
  const adding = dropdown(
    { id: "add-default", onchange, "aria-label": text("addField") },
    options,
    "",
  );
  const count = Object.keys(mappingAt(DEFAULTS)).length;
  const title = page.form.sections.defaults + (count ? ` (${count})` : "");
  fill(
    byId("defaults"),
    fold(
      "defaults-fold",
      title,
      hint(text("defaultsHint")),
      grid(controls(shown, DEFAULTS)),
      buttons(adding),
    ),
  );
}

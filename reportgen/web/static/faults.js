// The project's errors whose fields are not in sight. Each leads to its field, or can be removed.

import { remove } from "./changes.js";
import { byId, fill, goTo, link } from "./dom.js";
import { idOf } from "./form/fields.js";
import { listedMessage } from "./form/messages.js";
import { OFFER_GROUPS } from "./quotation.js";
import { look, page, setValue, text, valueAt, view } from "./state.js";

const MOST_FAULTS = 10;

function viewOf([key]) {
  if (key === "brand") return "company";
  const group = page.form.groups.header.find(({ first, more }) =>
    [...first, ...more].includes(key),
  );
  if (OFFER_GROUPS.includes(group?.name)) return "quotation";
  return group?.name === "outputs" ? "documents" : "drives";
}

function remedy({ field }) {
  const [name, path] = [viewOf(field), ["project", ...field]];
  const show = () => {
    look({ name });
    goTo(byId(idOf(path)));
  };
  if (name !== view.name) return link(null, text("show"), show);
  // It has no field: an edit of a row that is gone, or a key of a file that was opened.
  const isRemovable = field.length > 0 && field[0] !== "drives" && valueAt(path) !== undefined;
  return (
    isRemovable && link(null, text("remove"), () => remove(field.at(-1), () => setValue(path, "")))
  );
}

export function showFaults(errors) {
  const stray = errors.filter(({ field }) => field[0] === "overrides" && field.length === 2);
  const removeAll = () =>
    remove(page.form.sections.overrides, () =>
      stray.forEach(({ field }) => setValue(["project", ...field], "")),
    );
  fill(
    byId("faults"),
    errors.slice(0, MOST_FAULTS).map((error) => listedMessage(error, remedy(error))),
    stray.length > 1 &&
      listedMessage({ text: "" }, link("remove-stray", text("removeStray"), removeAll)),
  );
}

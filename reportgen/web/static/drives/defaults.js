// The values for all drives.

import { buttons, byId, dropdown, fill, fold, goTo, hint } from "../dom.js";
import { controls, grid, idOf } from "../form/fields.js";
import { keyOptions } from "../form/loose.js";
import { announce, mappingAt, page, text } from "../state.js";

const DEFAULTS = ["project", "defaults"];

/** The fields that were added here, and may still be empty. */
const addedDefaults = new Set();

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

// Controls that are bound to no path: what they say is used on request.

import { button, element } from "../dom.js";
import { page, text } from "../state.js";
import { captionOf } from "./fields.js";
import { suggest } from "./suggestions.js";

/** The fields of a drive to choose from, by their labels. */
export const keyOptions = (isWanted) =>
  Object.values(page.form.drive)
    .filter((field) => field.name !== "tag" && isWanted(field))
    .map((field) => [field.name, field.label])
    .sort((first, second) => first[1].localeCompare(second[1], page.language));

/** With its button. `atPick` uses a suggestion at once; the keys in `first` head the list. */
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

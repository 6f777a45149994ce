// Fields in their groups: the usual ones at once, the others behind a fold.

import { element, fold } from "../dom.js";
import { text, valueAt } from "../state.js";
import { controls, grid, idOf } from "./fields.js";

/** Only the keys among `fields` show. */
export function groupsOf(groups, fields, path, inherited = {}) {
  const known = (names) => names.map((name) => fields[name]).filter(Boolean);
  const isFilled = ({ name }) => valueAt([...path, name]) || inherited[name];
  return groups.map(({ name, title, ...names }) => {
    const [first, more] = [known(names.first), known(names.more)];
    const filled = more.filter(isFilled).length;
    const caption = (first.length ? text("more") : title) + (filled ? ` (${filled})` : "");
    const folded =
      more.length > 0 &&
      fold(`${idOf(path)}:${name}`, caption, grid(controls(more, path, inherited)));
    if (!first.length) return folded && element("div", { class: "group folded" }, folded);
    return element(
      "div",
      { class: "group" },
      // A box of the same name has its own legend.
      !(first[0].label === title && first[0].control !== "text") && element("h3", {}, title),
      grid(controls(first, path, inherited)),
      folded,
    );
  });
}

// One value for the rows that are picked.

import { change, remove } from "../changes.js";
import { button, buttons, byId, dropdown, element, fillFor, goTo, hint } from "../dom.js";
import { keyOptions, looseInput } from "../form/loose.js";
import { itemsAt, page, setValue, text } from "../state.js";
import { isSkipped, isTyped, write, writeCell } from "./rows.js";

let key = "machine";
let picked = [];

export function showBulk(rows, unpick) {
  picked = rows;
  const ofList = rows.filter((row) => row.cells);
  const may = {
    skip: !ofList.every(isSkipped),
    include: ofList.some(isSkipped),
    remove: rows.some(isTyped),
  };
  fillFor([page.language, key, rows.length, may], byId("bulk"), () => {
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
      may.skip && button("skip-rows", text("skip"), skip("yes")),
      may.include && button("include-rows", text("include"), skip("")),
      may.remove && button("remove-rows", text("remove"), () => removePicked(unpick)),
    );
  });
}

function removePicked(unpick) {
  const gone = picked.filter(isTyped).map((row) => row.path[2]);
  const kept = itemsAt(["project", "drives"]).filter((_, index) => !gone.includes(index));
  unpick();
  remove(text("picked", { count: gone.length }), () => setValue(["project", "drives"], kept));
  goTo(byId("add-drive"));
}

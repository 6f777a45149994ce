// The form for a train: its prime mover and its load, and its parts and gearboxes in their order.

import { change } from "../changes.js";
import { button, buttons, byId, element, fillFor, goTo, hint, link } from "../dom.js";
import { controls, grid, idOf } from "../form/fields.js";
import { groupsOf } from "../form/groups.js";
import { itemsAt, look, mappingAt, page, setValue, text } from "../state.js";
import { freeTag, goToRow, removeAt } from "./actions.js";
import { catalogsOf, fieldsFor, spokenOf } from "./drive_form.js";
import { currentRow, isGearbox, isOfTrain } from "./rows.js";

const SHARED = ["motor", "service", "duty"];
const TORSION = ["inertia_driver", "inertia_load", "min_speed", "orders"];

export function showTrain(layout) {
  const row = currentRow();
  if (!row || !isOfTrain(row)) return fillFor([], byId("train"), () => []);
  const path = row.path.slice(0, 3);
  const stated = Object.keys(mappingAt(path));
  const fields = {
    ...fieldsFor(catalogsOf(row), [...stated, ...spokenOf(row)]),
    ...page.form.train,
  };
  for (const name of page.form.notOfTrains) if (!stated.includes(name)) delete fields[name];
  fillFor([layout, row.id, Object.keys(fields)], byId("train"), () => {
    const groups = [
      { name: "name", title: text("train"), first: ["tag", "description"], more: [] },
      ...page.form.groups.drive.filter(({ name }) => SHARED.includes(name)),
      { name: "torsion", title: text("torsion"), first: [], more: TORSION },
    ];
    const placed = groups.flatMap(({ first, more }) => [...first, ...more]);
    groups.push({
      name: "further",
      title: text("more"),
      first: [],
      more: stated.filter((name) => !placed.includes(name)),
    });
    const discard = link("remove-train", text("removeTrain"), () =>
      removeAt(path, String(mappingAt(path).tag ?? text("train"))),
    );
    return [
      groupsOf(groups, fields, path, mappingAt(["project", "defaults"])),
      stages([...path, "parts"], row),
      discard,
    ];
  });
}

function stages(path, row) {
  const items = itemsAt(path);
  const add = (stage) => change(() => setValue(path, [...items, stage]));
  const addPart = () => {
    add({
      tag: freeTag(
        "K",
        items.filter((own) => !isGearbox(own)),
      ),
    });
    goToRow([...path, items.length]);
  };
  const addGearbox = () => {
    add({ gearbox: "" });
    goTo(byId(idOf([...path, items.length, "gearbox"])));
  };
  return element(
    "div",
    { class: "group" },
    element("h3", {}, page.form.sections.parts),
    hint(text("partsHint")),
    element(
      "ol",
      { class: "stages" },
      items.map((_, index) => stage(path, index, row)),
    ),
    element("div", { id: `${idOf(path)}:message`, class: "message" }),
    buttons(
      button("add-part", text("addPart"), addPart),
      button("add-gearbox", text("addGearbox"), addGearbox),
    ),
  );
}

function stage(list, index, row) {
  const [path, items] = [[...list, index], itemsAt(list)];
  const [id, own] = [idOf(path), mappingAt(path)];
  const name = isGearbox(own) ? text("gearbox") : String(own.tag ?? index + 1);
  const moveUp = () => {
    change(() => setValue(list, items.toSpliced(index - 1, 2, items[index], items[index - 1])));
    const at = row.path.at(-1);
    look({
      current: [...list.slice(1), { [index]: index - 1, [index - 1]: index }[at] ?? at].join("."),
    });
    goTo(byId(`${idOf([...list, index - 1])}:remove`));
  };
  const open = () => look({ current: path.slice(1).join(".") });
  const { gearbox, efficiency, inertia, branches, share } = page.form.stage;
  return element(
    "li",
    {},
    buttons(
      isGearbox(own)
        ? element("strong", {}, name)
        : button(`${id}:open`, name, open, { "aria-pressed": id === idOf(row.path) }),
      index > 0 && link(`${id}:up`, text("moveUp"), moveUp),
      link(`${id}:remove`, text("remove"), () => removeAt(path, name)),
    ),
    isGearbox(own) &&
      grid(
        controls(
          [gearbox, efficiency, inertia, ...[branches, share].filter((field) => field.name in own)],
          path,
        ),
      ),
  );
}

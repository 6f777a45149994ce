// The form for the current drive. It has the fields of its catalogues, and any that is spoken of.

import { byId, dropdown, element, fillFor, fold, hint, unfold } from "../dom.js";
import { idOf, set, tick } from "../form/fields.js";
import { groupsOf } from "../form/groups.js";
import { listed, mappingAt, page, text, valueAt } from "../state.js";
import { currentRow, isOfTrain, listedValues, nameOf } from "./rows.js";

const OF_A_STAGE = ["branches", "share", "stiffness", "inertia"];

const bare = (name) => name.toLowerCase().replace(/[\s_-]/g, "");

const known = (typed) =>
  listed(typed).map(
    (name) => page.form.catalogs.find((own) => bare(own.name) === bare(name))?.name ?? name,
  );

function inheritedBy(row) {
  const train = isOfTrain(row) ? { ...mappingAt(row.path.slice(0, 3)), tag: "" } : {};
  return { ...mappingAt(["project", "defaults"]), ...train, ...(row.cells && listedValues(row)) };
}

export function catalogsOf(row) {
  const typed = known(valueAt([...row.path, "catalog"]) || inheritedBy(row).catalog);
  const used = row.results.map((result) => result.catalog).filter(Boolean);
  return [typed, used, page.form.defaultCatalog].find((own) => own.length);
}

/** Those that these catalogues use, with their suggestions; and those in `also`. */
export function fieldsFor(names, also) {
  const catalogs = page.form.catalogs.filter(({ name }) => names.includes(name));
  const isWanted = ({ name, always }) =>
    always || also.includes(name) || catalogs.some(({ keys }) => keys.includes(name));
  const options = Object.assign({}, ...catalogs.toReversed().map((own) => own.options));
  const fields = Object.values(page.form.drive).filter(isWanted);
  return Object.fromEntries(
    fields.map((own) => [own.name, { options: options[own.name], ...own }]),
  );
}

const advised = (row) =>
  page.live?.shown === row.id ? page.live.details.flatMap((own) => own.mentions) : [];

export const spokenOf = (row) => [
  ...[...row.errors, ...row.notes].flatMap(({ field, mentions }) => [...field, ...mentions]),
  ...advised(row),
];

let unfolded = "";

/** Once for each advice, so that the user can close the fold again. */
function unfoldAdvised(row) {
  const ids = advised(row).map((name) => idOf([...row.path, name]));
  if (!ids.length || unfolded === ids.join()) return;
  unfolded = ids.join();
  for (const id of ids) unfold(byId(id));
}

export function showDrive(layout) {
  const row = currentRow();
  const hasForm = row && !(isOfTrain(row) && row.path.length === 3);
  byId("drive-section").hidden = !hasForm;
  if (!hasForm) return fillFor([layout], byId("drive"), () => []);
  const [chosen, inherited] = [catalogsOf(row), inheritedBy(row)];
  const stated = Object.keys({ ...mappingAt(row.path), ...row.cells });
  const fields = fieldsFor(chosen, [...stated, ...spokenOf(row)]);
  if (isOfTrain(row)) {
    for (const name of page.form.notOfParts) if (!stated.includes(name)) delete fields[name];
    for (const name of OF_A_STAGE) fields[name] = page.form.stage[name];
  }
  fillFor([layout, row.id, chosen, Object.keys(fields)], byId("drive"), () => {
    const ofStage = {
      name: "stage",
      title: text("inTrain"),
      first: [],
      more: isOfTrain(row) ? OF_A_STAGE : [],
    };
    const usual = page.form.groups.drive.map((own) => ({
      ...own,
      more: own.more.filter((name) => !ofStage.more.includes(name)),
    }));
    const groups = [...usual, ofStage];
    const [first, ...others] = groupsOf(groups, fields, row.path, {
      ...inherited,
      catalog: chosen[0],
    });
    first.querySelector("select").replaceWith(catalogChoice(row, chosen));
    first.querySelector("h3").append(row.cells ? ` ${nameOf(row)}` : "");
    return [
      row.cells && hint(text("rowHint")),
      first,
      others.slice(0, 3),
      comparison(row, chosen),
      others.slice(3),
    ];
  });
  unfoldAdvised(row);
  byId("sketch").hidden = !page.form.catalogs.some(
    ({ name, keys }) => chosen.includes(name) && keys.includes("angle_2"),
  );
}

function choose(row, names) {
  const unique = [...new Set(names.filter(Boolean))];
  set([...row.path, "catalog"], unique.length === 1 ? unique[0] : unique);
}

function catalogChoice(row, chosen) {
  const [path, { options }] = [[...row.path, "catalog"], page.form.drive.catalog];
  const usual = options.find(([name]) => name === chosen[0])?.[1] ?? chosen[0];
  const onchange = ({ target }) =>
    choose(row, target.value ? [target.value, ...chosen.slice(1)] : []);
  const attributes = { id: idOf(path), onchange, "aria-describedby": `${idOf(path)}:below` };
  return dropdown(
    attributes,
    [["", valueAt(path) ? "" : `(${usual})`], ...options],
    valueAt(path) ? chosen[0] : "",
  );
}

function comparison(row, chosen) {
  const toggle = (name) => (on) =>
    choose(row, on ? [...chosen, name] : chosen.filter((other) => other !== name));
  const others = page.form.catalogs.filter(({ name }) => name !== chosen[0]);
  const ticks = others.map(({ name, label }) =>
    tick(`compare-${name}`, label, chosen.includes(name), toggle(name)),
  );
  const title = text("compare") + (chosen.length > 1 ? ` (${chosen.length - 1})` : "");
  return element(
    "div",
    { class: "group folded" },
    fold("compare", title, element("div", { class: "ticks" }, ticks)),
  );
}

// The controls for the fields that the server describes. Each is bound to a path in the state.

import { change, remove } from "../changes.js";
import { button, buttons, byId, dropdown, element, goTo, link, pickFiles, prose } from "../dom.js";
import { write } from "../drives/rows.js";
import { freeName, keyOf } from "../keeping/attached.js";
import { warn } from "../notices.js";
import { announce, isMapping, itemsAt, listed, page, state, text, valueAt } from "../state.js";
import { labelOf, suggest } from "./suggestions.js";

const LONG = ["catalog", "machine", "part"];

/** The texts that the user wants in each language, and has not written yet. */
const inLanguages = new Set();

export const idOf = (path) => path.join(".").replace(/\s/g, "_");

export const type = (path, value) => change(() => write(path, value), { typing: path });

export const set = (path, value) => change(() => write(path, value));

/** `inherited` has what counts for a key that is left empty. */
export const controls = (fields, path, inherited = {}) =>
  Object.values(fields).map((field) =>
    control(field, [...path, field.name], inherited?.[field.name]),
  );

export const grid = (...children) => element("div", { class: "fields" }, children);

export function control(field, path, inherited) {
  const value = valueAt(path) ?? "";
  const namesFile = value && typeof value === "string" && field.file;
  if (field.control === "file" || namesFile) return box(field, path, fileChoice(path, value));
  if (field.control === "group")
    return box(field, path, grid(controls(field.fields, path, inherited)));
  if (field.control === "rows") return box(field, path, rows(field, path));
  if (field.control === "several") return box(field, path, ticks(field, path, inherited));
  if (field.control === "wording") return wording(field, path, value, inherited);
  return single(field, path, value, asText(inherited));
}

/** A list of figures, or the inputs of a catalogue, as they can also be typed. */
export function asText(value) {
  if (Array.isArray(value)) return value.map(asText).join("; ");
  if (!isMapping(value)) return value ?? "";
  return Object.entries(value)
    .map(([key, own]) => `${key} = ${asText(own)}`)
    .join("; ");
}

const below = (field, path, ...more) =>
  element(
    "div",
    { id: `${idOf(path)}:below` },
    element("div", { id: `${idOf(path)}:message`, class: "message" }),
    element("div", { class: "help" }, prose(field.help ?? ""), more),
  );

const box = (field, path, content) =>
  element(
    "fieldset",
    { id: idOf(path) },
    element("legend", {}, field.label),
    content,
    below(field, path),
  );

export const captionOf = (field) => [field.label, field.unit].filter(Boolean).join(", ");

function single(field, path, value, inherited, ...more) {
  const input =
    field.control === "choice"
      ? choice(field, path, value, inherited)
      : textInput(field, path, value, inherited);
  Object.assign(input, { id: idOf(path) }).setAttribute("aria-describedby", `${input.id}:below`);
  const label = element("label", { for: input.id }, captionOf(field));
  return element(
    "div",
    { class: `field ${field.multiline ? "wide" : LONG.includes(field.name) ? "long" : ""}` },
    label,
    input,
    below(field, path, more),
  );
}

function choice(field, path, value, inherited) {
  const unset = labelOf(field.options, inherited) || field.default;
  const options = [["", unset ? `(${unset})` : ""], ...field.options];
  return dropdown({ onchange: ({ target }) => type(path, target.value) }, options, asText(value));
}

function textInput(field, path, value, inherited) {
  const placeholder = labelOf(field.options, inherited) || field.default;
  const oninput = () => type(path, input.value);
  const input = element(field.multiline ? "textarea" : "input", {
    placeholder,
    oninput,
    autocomplete: "off",
  });
  input.value = labelOf(field.options, asText(value));
  return field.options ? suggest(input, field.options, (key) => type(path, key)) : input;
}

function wording(field, path, value, inherited) {
  const shared = isMapping(inherited)
    ? (inherited[page.language] ?? Object.values(inherited)[0])
    : inherited;
  if (isMapping(value)) inLanguages.add(idOf(path));
  else if (value) inLanguages.delete(idOf(path));
  if (!inLanguages.has(idOf(path))) {
    const split = () => {
      inLanguages.add(idOf(path));
      if (valueAt(path)) set(path, { [page.language]: valueAt(path) });
      else announce({ layout: true });
      goTo(byId(idOf([...path, page.language])));
    };
    return single(
      field,
      path,
      value,
      shared,
      " ",
      link(`${idOf(path)}:languages`, text("perLanguage"), split),
    );
  }
  const names = {
    ...Object.fromEntries(Object.keys(value).map((code) => [code, code])),
    ...Object.fromEntries(page.form.languages),
  };
  const fields = Object.entries(names).map(([name, label]) => ({
    name,
    label,
    multiline: field.multiline,
  }));
  return box(
    { ...field, help: text("firstLanguage") },
    path,
    grid(controls(fields, path, inherited)),
  );
}

export function tick(id, label, checked, use) {
  const input = element("input", { id, type: "checkbox", onchange: () => use(input.checked) });
  input.checked = checked;
  return element("label", { class: "tick" }, input, label);
}

function ticks(field, path, inherited) {
  const chosen = listed(valueAt(path) ?? inherited ?? field.default);
  const own = chosen.filter((item) => !field.options.some(([key]) => key === item));
  const all = [...field.options, ...own.map((item) => [item, item])].map(([key, label]) =>
    tick(idOf([...path, key]), label, chosen.includes(key), (on) => {
      const others = chosen.filter((item) => item !== key);
      set(path, on ? [...others, key] : others);
    }),
  );
  return element("div", { class: "ticks" }, all);
}

/** `then` is done in the same step, and may return a warning. */
export function fileButton(path, label = text("chooseFile"), then = () => {}) {
  const use = async ([file]) => {
    const key = await keyOf(file);
    let warning;
    change(() => {
      const name = freeName(file.name, path);
      state.files[name] = key;
      write(path, name);
      warning = then();
    });
    if (warning) warn(warning);
  };
  return button(`${idOf(path)}:file`, label, () => pickFiles(false, use));
}

function fileChoice(path, name) {
  const clear = () => {
    remove(asText(name), () => write(path, ""));
    goTo(byId(`${idOf(path)}:file`));
  };
  return buttons(
    asText(name),
    fileButton(path),
    name && link(`${idOf(path)}:remove`, text("remove"), clear),
  );
}

function rows(field, path) {
  const items = itemsAt(path);
  const addId = `${idOf(path)}:add`;
  const add = () => {
    set(path, [...items, {}]);
    goTo(byId(idOf([...path, items.length, Object.keys(field.fields)[0]])));
  };
  const lines = items.map((_, index) => {
    const discard = () => {
      remove(`${field.label} ${index + 1}`, () => write(path, items.toSpliced(index, 1)));
      goTo(byId(addId));
    };
    const own = [...path, index];
    const message = element("div", { id: `${idOf(own)}:message`, class: "message" });
    return element(
      "div",
      { class: "row" },
      grid(controls(field.fields, own)),
      message,
      link(`${idOf(own)}:remove`, text("remove"), discard),
    );
  });
  return [
    lines,
    buttons(button(addId, text("addRow"), add), field.file && !items.length && fileButton(path)),
  ];
}

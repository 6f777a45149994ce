// The controls for the fields that the server describes. Each is bound to a path in the state.

import { button, byId, dropdown, element, fill, pickFiles, prose } from "./dom.js";
import { attach, changed, listed, page, setValue, text, valueAt } from "./state.js";

const idOf = (path) => path.join(".");

function update(path, value, options) {
  setValue(path, value);
  changed(options);
}

export const controls = (fields, path, inherited = {}) =>
  fields.map((field) => control(field, [...path, field.name], inherited?.[field.name]));

export const grid = (...children) => element("div", { class: "fields" }, children);

function control(field, path, inherited) {
  const value = valueAt(path) ?? "";
  const namesFile = value && typeof value === "string" && field.fields;
  if (field.control === "file" || namesFile) return box(field, path, fileChoice(path, value));
  if (field.control === "group") return box(field, path, grid(controls(field.fields, path, inherited)));
  if (field.control === "rows") return box(field, path, rows(field, path));
  if (field.control === "several") return box(field, path, ticks(field, path));
  return single(field, path, value, typeof inherited === "string" ? inherited : "");
}

const message = (path) => element("div", { id: `${idOf(path)}:message`, class: "message" });

const box = (field, path, content) =>
  element("fieldset", { id: idOf(path) }, element("legend", {}, field.label), content, message(path));

function single(field, path, value, inherited) {
  const id = idOf(path);
  const oninput = (event) => update(path, event.target.value);
  const shared = { id, oninput, "aria-describedby": `${id}:message` };
  let input;
  if (typeof value !== "string") {
    input = element("input", { id, readonly: "", placeholder: text("kept"), title: text("kept") });
  } else if (field.control === "choice") {
    const unset = field.options.find(([key]) => key === inherited)?.[1] || inherited || field.default;
    input = dropdown(shared, [["", unset ? `(${unset})` : ""], ...field.options], value);
  } else {
    const placeholder = inherited || field.default;
    const tag = field.control === "lines" ? "textarea" : "input";
    input = Object.assign(element(tag, { ...shared, placeholder, autocomplete: "off" }), { value });
  }
  const unit = field.needsUnit ? text("withUnit") : field.unit;
  const label = element("label", { for: id }, field.label, unit && `, ${unit}`);
  const width = field.control === "lines" ? "field wide" : "field";
  return element("div", { class: width }, label, input, message(path));
}

export function tick(id, label, checked, use) {
  const input = element("input", { id, type: "checkbox", onchange: () => use(input.checked) });
  input.checked = checked;
  return element("label", { class: "tick" }, input, label);
}

function ticks(field, path) {
  const chosen = () => listed(valueAt(path) ?? field.default);
  const own = chosen().filter((item) => !field.options.some(([key]) => key === item));
  return [...field.options, ...own.map((item) => [item, item])].map(([key, label]) =>
    tick(idOf([...path, key]), label, chosen().includes(key), (on) => {
      const others = chosen().filter((item) => item !== key);
      update(path, on ? [...others, key] : others, { layout: true });
    }),
  );
}

function fileButton(path) {
  const use = async ([file]) => {
    await attach([file]);
    update(path, file.name, { layout: true });
  };
  return button(`${idOf(path)}:file`, text("chooseFile"), () => pickFiles(null, false, use));
}

function fileChoice(path, name) {
  const remove = () => update(path, "", { layout: true });
  const removal = name && button(`${idOf(path)}:remove`, text("remove"), remove, { class: "quiet" });
  return element("div", { class: "buttons" }, String(name), fileButton(path), removal);
}

function rows(field, path) {
  const items = Array.isArray(valueAt(path)) ? valueAt(path) : [];
  const set = (list, focus) => {
    update(path, list, { layout: true });
    byId(focus)?.focus();
  };
  const addId = `${idOf(path)}:add`;
  const add = () => set([...items, {}], idOf([...path, items.length, field.fields[0].name]));
  const lines = items.map((_, index) => {
    const remove = () => set(items.filter((_, other) => other !== index), addId);
    const removal = button(null, text("remove"), remove, { class: "quiet" });
    return element("div", { class: "row" }, grid(controls(field.fields, [...path, index])), removal);
  });
  const actions = [button(addId, text("addRow"), add), field.file && !items.length && fileButton(path)];
  return [lines, element("div", { class: "buttons" }, actions)];
}

/** A message names the keys of the file, but here the user sees their labels. */
const withLabels = (message) =>
  message.replace(/`(\w+)(: [^`]*)?`/g, (whole, key, example = "") => {
    const field = [...page.form.drive, ...page.form.header].find(({ name }) => name === key);
    return field ? `“${field.label}${example}”` : whole;
  });

/** Put each message at its field, or at the group around it. Returns those that have neither. */
export function showMessages(container, root, errors, notes = []) {
  for (const place of container.querySelectorAll(".message")) fill(place);
  for (const input of container.querySelectorAll("[aria-invalid]")) input.ariaInvalid = null;
  const all = [...errors.map((error) => ({ ...error, isError: true })), ...notes];
  return all.filter(({ field, message, isError }) => {
    const ids = field.map((_, end) => idOf([root, ...field.slice(0, end + 1)]));
    const id = ids.findLast((candidate) => container.contains(byId(`${candidate}:message`)));
    if (!id) return true;
    const place = byId(`${id}:message`);
    // In a group or a row, a key such as `speed` is not the drive's.
    const words = place.closest("fieldset") ? message : withLabels(message);
    place.append(element("div", { class: isError ? "error" : null }, prose(words)));
    if (!isError) return false;
    byId(id).setAttribute("aria-invalid", "true");
    place.closest("details")?.setAttribute("open", "");
    return false;
  });
}

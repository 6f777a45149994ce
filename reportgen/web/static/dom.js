// Build elements. Strings only ever become text nodes, so a user's text stays text.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else if (value != null) node.setAttribute(name, value);
  }
  node.append(...present(children));
  return node;
}

/** Replace the children, and keep the keyboard's place and the open folds among them. */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement.id;
  const open = [...parent.querySelectorAll("details[open]")].map((fold) => fold.id);
  parent.replaceChildren(...present(children));
  for (const id of open) byId(id)?.setAttribute("open", "");
  if (focused) byId(focused)?.focus({ preventScroll: true });
}

export const button = (id, text, onclick, attributes = {}) =>
  element("button", { id, onclick, ...attributes }, text);

export const fold = (id, title, ...children) =>
  element("details", { id }, element("summary", { id: `${id}-summary` }, title), children);

export function dropdown(attributes, options, value) {
  const known = options.some(([key]) => key === value) ? options : [...options, [value, value]];
  const items = known.map(([key, name]) => element("option", { value: key }, name));
  return Object.assign(element("select", attributes, items), { value });
}

export const row = (cells, attributes = {}) =>
  element("tr", attributes, cells.map((cell) => element("td", {}, cell)));

export function table(heads, rows, attributes = {}) {
  const head = element("tr", {}, heads.map((text) => element("th", { scope: "col" }, text)));
  const parts = [heads.length > 0 && element("thead", {}, head), element("tbody", {}, rows)];
  return element("div", { class: "scroll" }, element("table", attributes, parts));
}

/** A message, with its `keys` and the subscripts of its symbols set as in the documents. */
export function prose(text) {
  return text.split(/(`[^`]*`|(?<![\p{L}\d_])\p{L}_[A-Za-z0-9]+)/u).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece.startsWith("`")) return element("code", {}, piece.slice(1, -1));
    return [piece[0], element("sub", {}, piece.slice(2))];
  });
}

export function pickFiles(accept, multiple, use) {
  const input = element("input", { type: "file", accept, onchange: () => use([...input.files]) });
  input.multiple = multiple;
  input.click();
}

export function saveAs({ name, blob }) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const warn = (text) => fill(byId("alert"), prose(text));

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

/** Replace the children, and keep the keyboard's place and the state of the folds among them. */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) ? document.activeElement : {};
  const { id, selectionStart, selectionEnd } = focused;
  const folds = [...parent.querySelectorAll("details")].map((fold) => [fold.id, fold.open]);
  parent.replaceChildren(...present(children));
  for (const [name, open] of folds) byId(name)?.toggleAttribute("open", open);
  const again = id && byId(id);
  if (!again) return;
  again.focus({ preventScroll: true });
  if (selectionStart != null) again.setSelectionRange?.(selectionStart, selectionEnd);
}

/** Fill only when `content` is another than the last time, so that typing is not disturbed. */
export function fillFor(content, parent, children) {
  const signature = JSON.stringify(content);
  if (parent.signature === signature) return;
  parent.signature = signature;
  fill(parent, children());
}

/** Open the folds around it, and put the keyboard there. */
export function goTo(node) {
  unfold(node);
  (node?.matches("fieldset") ? node.querySelector("input, select, button") : node)?.focus();
}

export function unfold(node) {
  for (let fold = node; (fold = fold?.parentElement?.closest("details"));) fold.open = true;
}

/** For searching: without case and accents. */
export const flat = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

export const button = (id, text, onclick, attributes = {}) =>
  element("button", { id, onclick, ...attributes }, text);

export const link = (id, text, onclick, attributes = {}) =>
  button(id, text, onclick, { class: "quiet", ...attributes });

export const buttons = (...children) => element("div", { class: "buttons" }, children);

export const hint = (...children) => element("p", { class: "hint" }, children);

export const fold = (id, title, ...children) =>
  element("details", { id }, element("summary", { id: `${id}-summary` }, title), children);

export function dropdown(attributes, options, value) {
  const known = options.some(([key]) => key === value) ? options : [...options, [value, value]];
  const items = known.map(([key, name]) => element("option", { value: key }, name));
  return Object.assign(element("select", attributes, items), { value });
}

export const row = (cells, attributes = {}) =>
  element(
    "tr",
    attributes,
    cells.map((cell) => element("td", {}, cell)),
  );

export function table(heads, rows, attributes = {}) {
  const head = element(
    "tr",
    {},
    heads.map((text) => element("th", { scope: "col" }, text)),
  );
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

export function pickFiles(multiple, use) {
  const input = element("input", { type: "file", onchange: () => use([...input.files]) });
  input.multiple = multiple;
  input.click();
}

export function saveAs({ name, blob }) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

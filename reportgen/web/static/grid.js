// A table of any length, of which only the rows in sight exist.
//
// A column has an `id`, a `label`, a `width` in rem, and `cell(row)`, which describes one of:
// {text}, {text, act}, {checked, act} or {value, act, placeholder, options}; each may have a
// `class`, a `title` and a `label`.

import { byId, element, fill, prose } from "./dom.js";
import { labelOf, suggest } from "./form/suggestions.js";

const ROW_PX = 36;
const IN_SIGHT = 24;
const AHEAD = 4;

export class Grid {
  #rows = [];
  #columns = [];
  #lines = new Map();

  /** `onEnter` gets the row that the user goes to. */
  constructor(id, onEnter = () => {}) {
    this.box = byId(id);
    this.onEnter = onEnter;
    [this.head, this.body] = [element("tr"), element("tbody")];
    this.spacers = [
      element("tbody", { "aria-hidden": true }, element("tr")),
      element("tbody", { "aria-hidden": true }, element("tr")),
    ];
    this.table = element(
      "table",
      {},
      element("thead", {}, this.head),
      this.spacers[0],
      this.body,
      this.spacers[1],
    );
    this.box.append(this.table);
    this.box.addEventListener("scroll", () => this.#draw());
    this.box.addEventListener("keydown", (event) => this.#onKey(event));
  }

  /** A row has an `id`, and may have a `class` and be `isCurrent`. */
  show(columns, rows) {
    const names = (own) => own.map(({ id, label }) => `${id} ${label}`).join();
    if (names(columns) !== names(this.#columns)) {
      this.#lines.clear();
      fill(this.body);
      fill(
        this.head,
        columns.map(() => element("th", { scope: "col" })),
      );
    }
    [this.#columns, this.#rows] = [columns, rows];
    for (const [index, column] of columns.entries()) {
      this.head.children[index].style.width = `${column.width}rem`;
      update(
        this.head.children[index],
        column.head ?? { text: column.label, title: column.label },
        `${this.box.id}:${column.id}`,
      );
    }
    this.table.style.minWidth = `${columns.reduce((sum, { width }) => sum + width, 0)}rem`;
    this.table.ariaRowCount = rows.length + 1;
    this.#draw();
  }

  #draw() {
    const top = Math.min(Math.floor(this.box.scrollTop / ROW_PX), this.#rows.length - IN_SIGHT / 2);
    const first = Math.max(0, top - AHEAD);
    const shown = this.#rows.slice(first, first + IN_SIGHT);
    for (const [id, line] of this.#lines) {
      if (shown.some((row) => row.id === id)) continue;
      this.#lines.delete(id);
      // What was typed there must not go with it.
      const typed = line.contains(document.activeElement) && document.activeElement.commit;
      if (typed) setTimeout(typed);
      line.remove();
    }
    for (const [index, row] of shown.entries()) {
      const line = this.#line(row);
      line.ariaRowIndex = first + index + 2;
      if (this.body.children[index] !== line)
        this.body.insertBefore(line, this.body.children[index] ?? null);
    }
    const heights = [first, this.#rows.length - first - shown.length];
    for (const [index, rows] of heights.entries())
      this.spacers[index].firstChild.style.height = `${rows * ROW_PX}px`;
  }

  #line(row) {
    if (!this.#lines.has(row.id)) {
      const enter = ({ target }) => target.type !== "checkbox" && this.onEnter(row.id);
      this.#lines.set(
        row.id,
        element(
          "tr",
          { onfocusin: enter, onclick: enter },
          this.#columns.map(() => element("td")),
        ),
      );
    }
    const line = Object.assign(this.#lines.get(row.id), {
      className: row.class ?? "",
      ariaCurrent: Boolean(row.isCurrent),
      rowId: row.id,
    });
    for (const [index, column] of this.#columns.entries()) {
      update(
        line.children[index],
        { label: `${row.name}: ${column.label}`, ...column.cell(row) },
        this.#idOf(row, column),
      );
    }
    return line;
  }

  #idOf = (row, column) => `${this.box.id}:${row.id}:${column.id}`;

  /** Enter and the arrows go up and down a column. */
  #onKey(event) {
    const by = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    const cell = event.target.closest("td");
    if (!by || !cell || (event.key === "Enter" && !event.target.commit)) return;
    event.preventDefault();
    const next = this.#rows[this.#rows.findIndex(({ id }) => id === cell.parentElement.rowId) + by];
    const column = this.#columns[cell.cellIndex];
    event.target.commit?.();
    if (next) this.focus(next.id, column.id);
  }

  focus(rowId, columnId) {
    const top = ROW_PX * this.#rows.findIndex(({ id }) => id === rowId);
    this.box.scrollTop = Math.min(
      top,
      Math.max(this.box.scrollTop, top + 3 * ROW_PX - this.box.clientHeight),
    );
    this.#draw();
    const target = byId(this.#idOf({ id: rowId }, { id: columnId }));
    target?.focus();
    target?.select?.();
  }
}

const kindOf = (cell) =>
  "value" in cell ? "input" : "checked" in cell ? "tick" : cell.act ? "button" : "text";

/** In place, since the keyboard may be in it. */
function update(holder, cell, id) {
  const [signature, kind] = [
    JSON.stringify({ ...cell, options: cell.options?.length }),
    kindOf(cell),
  ];
  const isNew = !holder.cell || kindOf(holder.cell) !== kind;
  holder.cell = cell;
  if (holder.signature === signature && !isNew) return;
  Object.assign(holder, { signature, className: cell.class ?? "", title: cell.title ?? "" });
  if (kind === "text") return fill(holder, element("span", {}, prose(cell.text ?? "")));
  if (isNew) fill(holder, Object.assign(MAKERS[kind](holder), { id }));
  const control = holder.firstChild;
  if (kind === "button") return fill(control, cell.text);
  control.ariaLabel = cell.label;
  if (kind === "tick") return (control.checked = cell.checked);
  const isTyping = control.shown !== undefined && control.value !== control.shown;
  control.shown = labelOf(cell.options, cell.value).replace(/\s*\n\s*/g, " ");
  if (!isTyping) control.value = control.shown;
  control.placeholder = labelOf(cell.options, cell.placeholder ?? "");
  control.ariaInvalid = cell.class === "faulty" ? "true" : null;
}

const MAKERS = {
  button: (holder) => element("button", { class: "quiet", onclick: () => holder.cell.act() }),
  tick: (holder) =>
    element("input", {
      type: "checkbox",
      onchange: ({ target }) => holder.cell.act(target.checked),
    }),
  input(holder) {
    const input = element("input", { autocomplete: "off" });
    const use = (value) => {
      input.shown = input.value;
      holder.signature = undefined;
      holder.cell.act(value);
    };
    input.commit = () => input.value !== input.shown && use(input.value.trim());
    input.addEventListener("change", () => input.isConnected && input.commit());
    input.addEventListener("keydown", ({ key }) => key === "Escape" && (input.value = input.shown));
    return holder.cell.options ? suggest(input, holder.cell.options, use) : input;
  },
};

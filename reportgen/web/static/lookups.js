// The replacement finder and the coupling advisor, which both answer with tables.

import { byId, element, fill, row, table, warn } from "./dom.js";
import { controls, showMessages } from "./fields.js";
import { following, json } from "./server.js";
import { page, state } from "./state.js";

function lookup(name) {
  const fields = byId(`${name}-fields`);
  const show = (answer, error) => {
    const errors = (error?.errors ?? []).map((one) => ({ ...one, field: [one.key] }));
    for (const other of showMessages(fields, name, errors)) warn(other.text);
    const tables = (answer?.tables ?? []).map(({ title, heads, rows }) => [
      element(title ? "h2" : "p", {}, title),
      rows.length > 0 && table(heads, rows.map((cells) => row(cells))),
    ]);
    fill(byId(`${name}-answer`), tables);
  };
  return {
    showFields: () => fill(fields, controls(page.form[name], [name])),
    refresh: following(() => json(`page/${name}`, state[name]), show),
  };
}

export const lookups = { find: lookup("find"), advise: lookup("advise") };

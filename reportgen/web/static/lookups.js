// The replacement finder and the coupling advisor. Their answers are tables that lead to drives.

import { button, buttons, byId, element, fill, hint, row, table } from "./dom.js";
import { startDrive } from "./drives/actions.js";
import { controls } from "./form/fields.js";
import { asErrors, showMessages } from "./form/messages.js";
import { orWarn, warn } from "./notices.js";
import { following, json } from "./server.js";
import { page, state, text } from "./state.js";

const leading = (leads = []) =>
  leads.length > 0 &&
  buttons(
    leads.map(({ text, drive }) =>
      button(
        null,
        text,
        orWarn(() => startDrive(drive)),
        { class: "lead" },
      ),
    ),
  );

function answerTable({ title, note, heads, rows, leads }) {
  const hasLeads = rows.some((own) => own.leads.length);
  const lines = rows.map((own) => row([...own.cells, ...(hasLeads ? [leading(own.leads)] : [])]));
  return [
    title && element("div", { class: "headline" }, element("h2", {}, title), leading(leads)),
    note && hint(note),
    rows.length > 0 && table(hasLeads ? [...heads, ""] : heads, lines),
  ];
}

function lookup(name) {
  const fields = byId(`${name}-fields`);
  const show = (answer, error) => {
    const errors = asErrors(error?.errors ?? []).map((own) => ({ field: [], ...own }));
    for (const other of showMessages(fields, name, errors)) warn(other.text);
    fill(byId(`${name}-answer`), (answer?.tables ?? []).map(answerTable));
  };
  return {
    layOut: () => fill(fields, controls(page.form[name], [name])),
    refresh: following(() => json(name, state[name]), show),
  };
}

export const advisor = lookup("advise");

const plainFinder = lookup("find");

export const finder = {
  ...plainFinder,
  layOut() {
    plainFinder.layOut();
    const sketch = (name) =>
      element("img", {
        src: `page/sketch/${name}.svg?lang=${page.language}`,
        alt: text("toMeasure"),
        class: name,
      });
    fill(byId("find-sketch"), sketch("face"), sketch("side"));
  },
};

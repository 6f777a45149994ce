// The quotation: the price of each line, the sums, and the texts.

import { change } from "./changes.js";
import { button, buttons, byId, fill, hint, link, row, table } from "./dom.js";
import { isOfTrain, rowOf, valueOf, writeCell } from "./drives/rows.js";
import { asText, captionOf, set, tick } from "./form/fields.js";
import { groupsOf } from "./form/groups.js";
import { listedMessage, showMessages } from "./form/messages.js";
import { Grid } from "./grid.js";
import { isMapping, mappingAt, page, state, text } from "./state.js";
import { outdatedPrices } from "./typed_prices.js";

export const OFFER_GROUPS = ["sums", "customer", "texts"];
const OF_PRICES = ["price_list", "brand", "price"];
const MOST_NOTES = 20;

let grid;

export function layOutQuotation() {
  const groups = page.form.groups.header.filter(({ name }) => OFFER_GROUPS.includes(name));
  const wasTicking = document.activeElement.id === "companys-taxes";
  const { currency, terms, taxes } = mappingAt(["project", "brand"]);
  fill(byId("offer"), groupsOf(groups, page.form.header, ["project"], { currency, terms }));
  // An empty list of its own is how a project does without the company's taxes.
  const own = state.project.taxes;
  if (!taxes?.length || own?.length) return;
  const use = (on) => change(() => (on ? delete state.project.taxes : (state.project.taxes = [])));
  byId("project.taxes").firstChild.after(
    tick("companys-taxes", text("companysTaxes"), !Array.isArray(own), use),
  );
  if (wasTicking) byId("companys-taxes").focus();
}

export function showQuotation(errors) {
  const { lines = [], sums = [], hasPrices } = page.live?.prices ?? {};
  grid ??= new Grid("price-grid");
  grid.show(
    columns(),
    lines.map((line, index) => ({
      ...line,
      id: `${line.row ?? index}${line.isAlternative ? ` ${index}` : ""}`,
    })),
  );
  const rows = sums.map(({ label, amount, isTotal }) =>
    row([label, amount], { class: isTotal ? "total" : null }),
  );
  const why = errors.length ? "correct" : "noPrices";
  fill(
    byId("sums"),
    rows.length && (hasPrices || !errors.length)
      ? table([], rows, { class: "sums" })
      : hint(text(why)),
  );
  const notes = (page.live?.notes ?? []).filter(
    ({ field }) => OF_PRICES.includes(field[0]) || field.at(-1) === "price",
  );
  const items = [
    ...lines.filter((line) => !line.isAlternative).flatMap(faultItems),
    ...outdatedPrices().map(outdatedItem),
    ...notes.map((own) => listedMessage(own)),
  ];
  fill(byId("price-notes"), items.slice(0, MOST_NOTES));
  return showMessages(byId("offer"), "project", errors);
}

const EDITED = ["quantity", "price", "discount", "lead_time"];

const priceFaults = (drive) =>
  (drive?.errors ?? []).filter(({ field }) => EDITED.includes(field.at(-1)));

const faultItems = (line) =>
  priceFaults(rowOf(line.row)).map(({ brief, field, readings = [] }) => {
    const choose = (reading) => () => {
      set(["project", ...field], reading);
      grid.focus(line.row, field.at(-1));
    };
    const choices = readings.map((own) => button(null, own, choose(own)));
    return listedMessage({ text: `${line.name}: ${brief}`, isError: true }, buttons(choices));
  });

function outdatedItem(outdated) {
  const confirm = () => {
    outdated.confirmed();
    byId("to-quotation").focus();
  };
  return listedMessage({ ...outdated, isError: true }, link(null, text("keepPrice"), confirm));
}

function columns() {
  const editable = (key, width, usual = () => "") => ({
    id: key,
    label: captionOf(page.form.drive[key]),
    width,
    cell(line) {
      const drive = !line.isAlternative && rowOf(line.row);
      // A part's quantity is multiplied by its train's, and a text in several languages has a form.
      const isFixed =
        !drive || (key === "quantity" && isOfTrain(drive)) || isMapping(valueOf(drive, key));
      if (isFixed) return { text: usual(line), class: "figure" };
      const fault = priceFaults(drive).find(({ field }) => field.at(-1) === key);
      return {
        value: asText(valueOf(drive, key)),
        placeholder: usual(line) || asText(mappingAt(["project", "defaults"])[key]),
        class: fault ? "faulty" : "figure",
        title: fault?.message,
        act: (typed) => change(() => writeCell(drive, key, typed)),
      };
    },
  });
  return [
    {
      id: "name",
      label: text("tag"),
      width: 6,
      cell: (line) => ({ text: line.name, title: line.name }),
    },
    {
      id: "code",
      label: text("code"),
      width: 11,
      cell: (line) => ({ text: line.code, title: line.code }),
    },
    editable("quantity", 6.7, (line) => line.quantity),
    editable("price", 8, (line) => line.price),
    editable("discount", 5.6, (line) => line.discount),
    {
      id: "total",
      label: text("total"),
      width: 9.2,
      cell: (line) => ({
        text: line.isCounted ? line.total : `(${line.total})`,
        class: line.isOpen ? "figure open" : "figure",
      }),
    },
    editable("lead_time", 8, (line) => line.leadTime),
  ];
}

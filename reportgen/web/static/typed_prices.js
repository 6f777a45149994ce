// A price is typed for the part that is selected at the time. An edit of the drive may bring
// another part, so the project's record notes which part each price was for.

import { allRows, nameOf, resultOf, valueOf } from "./drives/rows.js";
import { keep } from "./keeping/projects.js";
import { tell } from "./notices.js";
import { announce, record, text } from "./state.js";

const typedPrices = () =>
  allRows()
    .map((row) => ({ tag: nameOf(row), price: valueOf(row, "price"), code: resultOf(row)?.code }))
    .filter(({ price, code }) => code && /\d/.test(price));

/** Each with its `text`, and a function by which the price is `confirmed` for the present part. */
export const outdatedPrices = () =>
  typedPrices().flatMap(({ tag, price, code }) => {
    const noted = record.priced?.[tag];
    if (noted?.price !== price || noted.code === code) return [];
    const confirmed = () => {
      noted.code = code;
      keep();
      announce({ layout: true });
    };
    return [{ text: text("priceOutdated", { tag, former: noted.code, code }), confirmed }];
  });

let told = [];

export function notePricedParts() {
  record.priced ??= {};
  for (const { tag, price, code } of typedPrices())
    if (record.priced[tag]?.price !== price) record.priced[tag] = { price, code };
  const outdated = outdatedPrices().map((own) => own.text);
  const fresh = outdated.filter((own) => !told.includes(own));
  if (fresh.length) tell(fresh.join("\n"));
  told = outdated;
}

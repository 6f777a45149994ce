// The result of the current drive.

import { byId, element, fill, fold, hint, prose, row, table } from "../dom.js";
import { labelOf } from "../form/suggestions.js";
import { isBlank, mappingAt, page, text } from "../state.js";
import { currentRow, isOfTrain, statusOf } from "./rows.js";

const bullets = (texts) =>
  texts.length > 0 &&
  element(
    "ul",
    {},
    texts.map((one) => element("li", {}, prose(one))),
  );

const headline = (name, { status, verdict }) =>
  element(
    "div",
    { class: "headline" },
    element("span", { class: "code" }, name),
    element("span", { class: `verdict ${status}` }, verdict),
  );

/** Nothing was entered for it yet, so nothing is amiss. */
export const isUntouched = (own) =>
  !own.cells &&
  isBlank(mappingAt(own.path)) &&
  (!isOfTrain(own) || Object.keys(mappingAt(own.path.slice(0, 3))).length < 3);

export function showResult() {
  const own = currentRow();
  const { details = [], train, shown } = page.live ?? {};
  const status = own ? statusOf(own) : "";
  const isShown = shown === own?.id && !["", "skipped", "incomplete", "invalid"].includes(status);
  const content = isShown
    ? [details.map(article), train && trainArticle(train)]
    : waiting(own, status);
  fill(byId("result"), content);
  const spoken = isShown
    ? details.map((result) => `${result.code} ${result.verdict}`).join(". ")
    : "";
  if (byId("spoken").textContent !== spoken) byId("spoken").textContent = spoken;
}

function waiting(own, status) {
  if (status === "skipped") return hint(text("isSkipped"));
  if (own && isUntouched(own) && status !== "invalid") return hint(text("startHint"));
  if (status === "incomplete") return element("p", {}, text("stillNeeded"));
  if (status === "invalid" && own.cells)
    return [
      headline(own.results[0].tag, own.results[0]),
      bullets(own.errors.map((error) => error.text)),
    ];
  return status === "invalid" || page.live?.isCalculated === false
    ? element("p", {}, text("correct"))
    : [];
}

const trainArticle = (train) =>
  element(
    "article",
    {},
    headline(`${text("train")} ${train.tag}`, train),
    bullets(train.remarks),
    checks(train.checks),
  );

function article(result, index) {
  const size = result.size && `${text("size")} ${result.size}`;
  const catalog = labelOf(page.form.drive.catalog.options, result.catalog);
  return element(
    "article",
    {},
    headline(result.code || result.tag, result),
    element(
      "div",
      { class: "hint" },
      [result.tag, catalog, size].filter(Boolean).join(" · "),
    ),
    bullets(result.remarks),
    result.checks.length > 0 && checks(result.checks),
    result.smaller.map((rejection) => {
      const title = text(result.status === "no_fit" ? "largest" : "smaller");
      const heading = element("h3", {}, `${title}: ${rejection.size}`);
      return element("div", { class: "smaller" }, heading, checks(rejection.checks));
    }),
    result.assumptions.length > 0 &&
      fold(`assumptions-${index}`, text("assumptions"), bullets(result.assumptions)),
  );
}

function checks(list) {
  const heads = [text("check"), `${text("required")} / ${text("available")}`, text("utilisation")];
  const lines = list.map((check) => {
    const title = [
      prose(check.title),
      check.estimate && element("small", {}, ` (${text("estimate")})`),
    ];
    const passed = check.status === "pass" && check.percent;
    const words = passed || [check.percent, check.outcome].filter(Boolean).join(" ");
    const outcome = element("div", { class: "outcome" }, check.percent && bar(check), words);
    const cells = [title, check.figures, outcome];
    return row(cells, { class: check.status, title: check.note || null });
  });
  return table(heads, lines, { class: "checks" });
}

function bar(check) {
  const filled = element("div");
  filled.style.width = `${Math.min(100, 100 * check.utilisation)}%`;
  return element("div", { class: "bar", role: "img", "aria-label": check.percent }, filled);
}

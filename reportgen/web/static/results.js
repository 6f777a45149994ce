// The table of all drives, and the result of the current one.

import { button, byId, element, fill, fold, prose, row, table } from "./dom.js";
import { showMessages } from "./fields.js";
import { chooseDrive, hasList, revealFaultyFields } from "./project_form.js";
import { page, state, text } from "./state.js";

const MOST_MESSAGES = 20;

const bullets = (texts) => element("ul", {}, texts.map((one) => element("li", {}, prose(one))));
const verdict = (result) => element("span", { class: `verdict ${result.status}` }, result.verdict);

export function showResults() {
  const { rows, details } = page.live;
  revealFaultyFields();
  showInputMessages();
  showOverview(rows);
  fill(byId("result"), details.length ? details.map(article) : element("p", {}, text("correct")));
  const spoken = details.map((result) => `${result.code} ${result.verdict}`).join(". ");
  if (byId("spoken").textContent !== spoken) byId("spoken").textContent = spoken;
}

function showInputMessages() {
  const { rows, errors, notes } = page.live;
  const isInOverview = ({ field, cell, line, isError }) =>
    isError && rows.length > 0 && (hasList() ? cell || line : field[0] === "drives" && field[1] !== state.drive);
  const items = showMessages(byId("view-drives"), "project", errors, notes)
    .filter((message) => !isInOverview(message))
    .slice(0, MOST_MESSAGES)
    .map((one) => element("li", { class: one.isError ? "error" : "hint" }, prose(one.text)));
  fill(byId("messages"), items);
}

function showOverview(rows) {
  const overview = byId("overview");
  overview.hidden = rows.length < (hasList() ? 1 : 2);
  const heads = [...(hasList() ? ["row"] : []), "tag", "status", "code", "messages"].map(text);
  const lines = rows.map((result, index) => {
    const cells = [
      ...(hasList() ? [result.row] : []),
      button(`row-${index}`, result.tag, () => chooseDrive(result.drive), { class: "quiet" }),
      verdict(result),
      result.code,
      element("small", {}, prose(result.remarks.join("\n"))),
    ];
    return row(cells, { class: result.status, "aria-current": result.drive === state.drive });
  });
  const scrolled = overview.querySelector(".scroll")?.scrollTop ?? 0;
  fill(overview, element("h2", {}, text("drives")), table(heads, lines));
  overview.querySelector(".scroll").scrollTop = scrolled;
}

function article(result, index) {
  const code = element("span", { class: "code" }, result.code || result.tag);
  const headline = element("div", { class: "headline" }, code, verdict(result));
  if (result.status === "invalid") {
    const own = page.live.rows.find((one) => one.tag === result.tag);
    return element("article", {}, headline, hasList() ? bullets(own.remarks) : element("p", {}, text("correct")));
  }
  const size = result.size && `${text("size")} ${result.size}`;
  return element(
    "article",
    {},
    headline,
    element("div", { class: "hint" }, [result.tag, result.catalog, size].filter(Boolean).join(" · ")),
    result.remarks.length > 0 && bullets(result.remarks),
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
    const title = [prose(check.title), check.estimate && element("small", {}, ` (${text("estimate")})`)];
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

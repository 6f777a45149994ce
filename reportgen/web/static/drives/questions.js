// What the drives leave open. Each question is asked once for all its rows.

import { change, remove } from "../changes.js";
import { button, buttons, byId, element, fillFor, fold, goTo, hint, link, prose } from "../dom.js";
import { set } from "../form/fields.js";
import { looseInput } from "../form/loose.js";
import { labelOf } from "../form/suggestions.js";
import { rememberMachine, rememberedMachine } from "../keeping/company.js";
import { orWarn, tell } from "../notices.js";
import { json } from "../server.js";
import { hasList, isMapping, look, mappingAt, page, setValue, state, text } from "../state.js";
import { mapColumn } from "./list.js";
import { focusCell, narrowTo } from "./overview.js";
import { accept, allRows, rowOf, statusOf, write } from "./rows.js";

const MOST_TAGS = 6;

const recalled = new Set();

export function showQuestions() {
  const isAsked = ({ rows }) =>
    rows.some((id) => rowOf(id) && statusOf(rowOf(id)) !== "incomplete");
  const all = hasList() || allRows().length > 1 ? (page.live?.questions ?? []) : [];
  const questions = all.filter(isAsked).map((own) => ({ ...own, fault: faultOfAnswer(own) }));
  const inDoubt = allRows()
    .flatMap((row) => (row.cells ? row.errors : []))
    .find((own) => own.readings && own.inList);
  const names = Object.entries(mappingAt(machinesPath()));
  const hadKeyboard = byId("questions").contains(document.activeElement);
  fillFor([page.language, questions, inDoubt, names], byId("questions"), () => {
    const [first, others] = [true, false].map((stops) =>
      questions.filter((own) => own.stops === stops),
    );
    const items = (some) =>
      element(
        "ul",
        { class: "questions" },
        some.map((own) => item(own, questions.indexOf(own))),
      );
    if (!questions.length && !names.length) return [];
    return [
      element("h2", { id: "questions-title", tabindex: -1 }, text("questions")),
      inDoubt && decimalMark(inDoubt),
      first.length > 0 && items(first),
      others.length > 0 &&
        fold("more-questions", `${text("toConfirm")} (${others.length})`, items(others)),
      names.length > 0 &&
        fold(
          "names",
          `${page.form.sections.words} (${names.length})`,
          element("ul", {}, names.map(nameItem)),
        ),
    ];
  });
  // The last question takes its section with it.
  if (hadKeyboard && document.activeElement === document.body) byId("filter").focus();
}

/** Why it is asked again, although it was answered here. */
function faultOfAnswer({ word, key, rows }) {
  const named = mappingAt(machinesPath())[word];
  if (typeof named === "string") return text("notSettled", { value: named });
  const answered = rows.map(rowOf).find((row) => row?.cells && key in mappingAt(row.path));
  const fault = answered?.errors.find((own) => own.field.at(-1) === key);
  return fault && `${mappingAt(answered.path)[key]}: ${fault.message}`;
}

function item(question, index) {
  const { tags, rows, key, how } = question;
  const id = `question-${index}`;
  const answer = (work) => {
    change(work);
    goTo(byId("questions-title"));
  };
  const use = orWarn(async (typed) => {
    if (!typed) return;
    const isMachine = key === "machine";
    const value = isMachine
      ? (await json("machine", { answer: typed, listed: question.word })).machine
      : typed;
    answer(() => ANSWERS[how](question, value));
  });
  const show = () => {
    narrowTo({ rows, keys: key ? [key] : [] });
    look({ current: rows[0] });
    focusCell(rows[0], key || "tag");
  };
  const field = page.form.drive[key];
  const asked = how === "by_column" ? { label: text("unit"), options: field.units } : field;
  const takesOne = how in ANSWERS && (how !== "for_each" || rows.length === 1);
  const consent = () => answer(() => rows.forEach((own) => accept(rowOf(own), question.id)));
  const named =
    tags.slice(0, MOST_TAGS).join(", ") + (tags.length > MOST_TAGS ? ` … (${tags.length})` : "");
  return element(
    "li",
    { id },
    element(
      "div",
      {},
      prose(question.text),
      " ",
      link(`${id}:rows`, named, show, { title: text("showRows") }),
      question.fault && element("div", { class: "error" }, prose(question.fault)),
    ),
    buttons(
      takesOne && looseInput(`${id}:value`, asked, use, { atPick: true, first: question.likely }),
      how === "for_each" && !takesOne && button(`${id}:each`, text("enterEach"), show),
      question.takesYes &&
        button(`${id}:yes`, text(question.topic === "assumed" ? "confirm" : "accept"), consent),
    ),
  );
}

const forRows = ({ rows, key }, value) =>
  rows.forEach((id) => write([...rowOf(id).path, key], value));

const ANSWERS = {
  for_each: forRows,
  together: forRows,
  by_default: ({ key }, value) => setValue(["project", "defaults", key], value),
  by_column(question, unit) {
    const bare = page.live.columns.filter((own) => own.key === question.key && !own.unit);
    for (const { header } of bare) mapColumn(header, question.key, unit);
    const others = question.rows
      .map(rowOf)
      .filter((row) => /\d$/.test(mappingAt(row.path)[question.key]));
    for (const { path } of others) mappingAt(path)[question.key] += ` ${unit}`;
  },
  by_word({ word, likely }, machine) {
    nameMachine(word, machine);
    // Which of several machines a name means differs from plant to plant.
    const isKnown = page.form.drive.machine.options.some(([key]) => key === machine);
    if (!likely.length && isKnown) rememberMachine(word, machine);
  },
};

/** `words` may also be a file, or a list of files and mappings, of which the last one wins. */
function machinesPath() {
  const { words } = state.project;
  return ["project", "words", ...(Array.isArray(words) ? [words.length - 1] : []), "machines"];
}

function nameMachine(name, machine) {
  const { words } = state.project;
  if (words && !isMapping([words].flat().at(-1))) state.project.words = [words, {}].flat();
  setValue([...machinesPath(), name], machine);
}

function nameItem([name, machine]) {
  const forget = () => {
    rememberMachine(name, undefined);
    remove(name, () => setValue([...machinesPath(), name], ""));
    goTo(byId("undo-removal"));
  };
  return element(
    "li",
    {},
    `${name} → ${labelOf(page.form.drive.machine.options, String(machine))}`,
    link(null, text("remove"), forget),
  );
}

/** Answer what was answered in an earlier project; once, so that it can be undone. */
export function recallMachines(projectId) {
  const isNew = ({ word }) => !recalled.has(`${projectId} ${word}`);
  const known = (page.live?.questions ?? []).filter(
    (own) => own.word && !own.likely.length && rememberedMachine(own.word) && isNew(own),
  );
  if (!known.length || !hasList()) return;
  for (const { word } of known) recalled.add(`${projectId} ${word}`);
  change(() => known.forEach(({ word }) => nameMachine(word, rememberedMachine(word))));
  tell(text("recalled", { names: known.map(({ word }) => word).join(", ") }));
}

function decimalMark({ text: example }) {
  const { label, options } = page.form.header.decimal_mark;
  const choices = options.map(([key, name]) =>
    button(`mark-${key}`, name, () => set(["project", "decimal_mark"], key)),
  );
  return [hint(prose(example)), buttons(`${label}:`, choices)];
}

// The recent projects of this browser, and those of the served folder.

import { byId, element, fill, hint, link, row, table } from "./dom.js";
import { isSaved, openServed, openStored, startProject } from "./keeping/projects.js";
import { discardProject, storeProject, storedProjects } from "./keeping/store.js";
import { orWarn, tell } from "./notices.js";
import { json } from "./server.js";
import { look, page, record, text } from "./state.js";

const words = (value) => (typeof value === "string" ? value : "");

const opening = (open) =>
  orWarn(async () => {
    await open();
    look({ name: "drives" });
  });

export const showProjects = orWarn(async () => {
  const stored = (await storedProjects()).sort((first, second) => second.changed - first.changed);
  const named = [text("number"), text("projectTitle"), text("customer")];
  const heads = [...named, text("lastChange"), text("file"), ""];
  fill(
    byId("recent"),
    stored.length ? table(heads, stored.map(recentRow)) : hint(text("noProjects")),
  );
  page.served = await json("served");
  const rows = page.served.projects.map(({ home, number, title, customer }) =>
    row([
      link(
        `file-${home}`,
        home,
        opening(() => openServed(home)),
      ),
      ...[number, title, customer].map(words),
    ]),
  );
  const files = [element("h2", {}, text("onServer")), table([text("file"), ...named], rows)];
  fill(byId("folder"), rows.length > 0 && files);
});

function recentRow(own) {
  const { number, title, customer } = own.project;
  const name = words(number) || "?";
  const when = new Date(own.changed).toLocaleString(page.language, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const where = own.version ? (isSaved(own) ? "saved" : "unsaved") : "inBrowser";
  const cells = [
    [
      link(
        `project-${own.id}`,
        name,
        opening(() => openStored(own)),
      ),
      own.isCopy && text("copy"),
    ],
    words(title),
    words(customer),
    when,
    text(where, { name: own.home }),
    link(
      `discard-${own.id}`,
      text("remove"),
      orWarn(() => discard(own, name)),
    ),
  ];
  return row(cells, { "aria-current": own.id === record.id });
}

/** From the browser only: its file stays. */
async function discard(own, name) {
  await discardProject(own.id);
  if (own.id === record.id) await startProject();
  look({ name: "projects" });
  byId("new").focus();
  const restore = orWarn(async () => {
    await storeProject(own);
    look({ name: "projects" });
  });
  tell(text("removed", { name }), ["undo-removal", text("undo"), restore]);
}

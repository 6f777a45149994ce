// Files that are opened or dropped. The server tells what each is, whatever its name.

import { change, step } from "../changes.js";
import { orWarn, tell, warn } from "../notices.js";
import { json } from "../server.js";
import { hasDrives, itemsAt, look, page, setValue, state, text, valueAt, view } from "../state.js";
import { attach, freeName, keyOf, pathsNaming } from "./attached.js";
import { startFromFile, startProject } from "./projects.js";

/** What was said of one list, such as the unit of a column, holds for no other. */
export const OF_THE_LIST = ["columns", "sheet", "overrides", "answers", "defaults", "decimal_mark"];

async function recognised(file) {
  const body = new FormData();
  body.append("file", file);
  return { file, ...(await json("recognise", {}, body)) };
}

export const openFiles = orWarn(async (picked) => {
  const found = await Promise.all(picked.map(recognised));
  const project = found.find(({ kind }) => kind === "project");
  if (project)
    return openProject(
      project,
      picked.filter((file) => file !== project.file),
    );
  // The list goes first: it may start the project that the others belong to.
  const lists = found.filter((own) => own.kind === "list" && !isAwaited(own));
  const [list] = lists.sort((first, second) => second.columns - first.columns);
  if (list) await useList(list);
  for (const own of found.filter((other) => other !== list)) {
    await (isAwaited(own) ? attach([own.file]) : USES[own.kind](own));
  }
});

async function openProject({ tree, source, files: packed = {} }, others) {
  const files = {};
  for (const [name, encoded] of Object.entries(packed)) {
    files[name] = await keyOf(
      new Blob([Uint8Array.from(atob(encoded), (own) => own.charCodeAt(0))]),
    );
  }
  for (const file of others) files[file.name] = await keyOf(file);
  await startFromFile(tree, source, files);
}

/** A torque log looks like a list of drives; and a file that is missing is no new one. */
function isAwaited({ file }) {
  const rows = page.live?.rows ?? [];
  const errors = [...(page.live?.errors ?? []), ...rows.flatMap((row) => row.errors)];
  const isLog = pathsNaming(file.name).some((path) => path.at(-1) === "duty");
  return isLog || errors.some((error) => error.lacks === file.name);
}

async function useAt(path, file, words, { inList = false } = {}) {
  const key = await keyOf(file);
  change(() => {
    const name = freeName(file.name, inList ? [] : path);
    const earlier = itemsAt(path).length ? itemsAt(path) : [valueAt(path) ?? []].flat();
    state.files[name] = key;
    setValue(path, inList && earlier.length ? [...earlier, name] : name);
  });
  tell(text(words, { name: file.name }), ["undo-file", text("undo"), () => step("back")]);
}

async function useList({ file }) {
  const hadDrives = hasDrives();
  if (hadDrives) await startProject();
  const key = await keyOf(file);
  change(() => {
    for (const name of OF_THE_LIST) delete state.project[name];
    state.project.drives = freeName(file.name, ["project", "drives"]);
    state.files[state.project.drives] = key;
  });
  look({ name: "drives", current: "" });
  if (hadDrives) tell(text("startedAnew"));
}

async function usePrices({ file }) {
  const isCompanys = view.name === "company" && typeof state.project.brand !== "string";
  if (isCompanys) return useAt(["project", "brand", "price_list"], file, "usedAsCompanysPrices");
  await useAt(["project", "price_list"], file, "usedAsPrices");
}

async function usePicture({ file }) {
  const useAsLogo = () => useAt(["project", "brand", "logo"], file, "usedAsLogo");
  if (typeof state.project.brand === "string") return justAttach({ file });
  if (view.name === "company") return useAsLogo();
  await justAttach({ file }, ["use-logo", text("useAsLogo"), orWarn(useAsLogo)]);
}

async function justAttach({ file }, ...actions) {
  await attach([file]);
  tell(text("justAttached", { name: file.name }), ...actions);
}

const USES = {
  list: justAttach,
  prices: usePrices,
  picture: usePicture,
  other: ({ file }) => warn(text("notReadable", { name: file.name })),
  answers: ({ file }) => useAt(["project", "answers"], file, "usedAsAnswers", { inList: true }),
  words: ({ file }) => useAt(["project", "words"], file, "usedAsWords", { inList: true }),
  brand: ({ tree }) => {
    change(() => (state.project.brand = tree));
    look({ name: "company" });
  },
};

export function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const mark = (on) => document.body.classList.toggle("dropping", on);
  addEventListener("dragleave", () => mark(false));
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(true);
  });
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    mark(false);
    openFiles([...event.dataTransfer.files]);
  });
}

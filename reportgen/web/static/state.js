// What the page holds. A path, such as ["project", "drives", 0, "power"], starts in `state`.

/** `files` maps each attached name to the key of its content in the store. */
export const state = { project: {}, files: {}, find: {}, advise: {} };

/** Which project it is, and the served file that it belongs to. */
export const record = {};

/** What this tab looks at. */
export const view = JSON.parse(sessionStorage.getItem("view")) ?? { name: "drives" };

/** What the server sent: what it serves, the form in the page's language, the latest results. */
export const page = { language: "en", served: null, form: null, live: null };

export const text = (name, values = {}) =>
  page.form.texts[name].replace(/\{(\w+)\}/g, (_, key) => values[key]);

export const home = () => (record.served === page.served.id && record.home) || "";

/** Tell the page. `layout` is for anything but typing in a field of a form. */
export const announce = (detail) => dispatchEvent(new CustomEvent("changed", { detail }));

export function look(at) {
  sessionStorage.setItem("view", JSON.stringify(Object.assign(view, at)));
  announce({ layout: true });
}

export const isMapping = (value) => value?.constructor === Object;

export const isSame = (first, second) => JSON.stringify(first) === JSON.stringify(second);

const child = (parent, key) =>
  parent && typeof parent === "object" && Object.hasOwn(parent, key) ? parent[key] : undefined;

export const valueAt = (path) => path.reduce(child, state);

/** An empty value removes its key, and with its last key a group goes too. */
export function setValue(path, value) {
  const [parentPath, key] = [path.slice(0, -1), path.at(-1)];
  let parent = valueAt(parentPath);
  // Its key is what makes an entry of a train a gearbox.
  if (value?.length === 0 && key !== "gearbox") {
    if (!isMapping(parent)) return;
    delete parent[key];
    const isGroup = parentPath.length > 1 && typeof parentPath.at(-1) === "string";
    if (isGroup && !Object.keys(parent).length) setValue(parentPath, "");
    return;
  }
  if (!parent || typeof parent !== "object") setValue(parentPath, (parent = {}));
  parent[key] = value;
}

export const itemsAt = (path) => (Array.isArray(valueAt(path)) ? valueAt(path) : []);

export const mappingAt = (path) => (isMapping(valueAt(path)) ? valueAt(path) : {});

/** The items of a key that takes a list, or a text with commas. */
export const listed = (value) =>
  (Array.isArray(value) ? value : String(value ?? "").split(/[,;]/))
    .map((item) => String(item).trim())
    .filter(Boolean);

export const hasList = () =>
  typeof state.project.drives === "string" && state.project.drives !== "";

/** Whether it says no more than a new drive does. */
export const isBlank = (drive) => Object.keys(drive ?? {}).every((key) => key === "tag");

export const hasDrives = (project = state.project) =>
  project.trains?.length > 0 ||
  (Array.isArray(project.drives) ? !project.drives.every(isBlank) : Boolean(project.drives));

export const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

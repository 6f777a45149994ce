// The company's brand, terms and price list, and the names of machines that it has learnt.
// Each project holds its own copy, so that a quotation never changes unseen.

import { warn } from "../notices.js";
import { isMapping, isSame, state, text } from "../state.js";
import { bareName, freeName } from "./attached.js";
import { news, storeCompany, storedCompany } from "./store.js";

const FILE_KEYS = ["logo", "price_list"];

export const company = { brand: undefined, files: {}, machines: {} };

export async function loadCompany() {
  const load = async () => Object.assign(company, await storedCompany());
  news.addEventListener("message", ({ data }) => data.company && load());
  await load();
}

const store = () => storeCompany(company).catch(() => warn(text("notStored")));

const namesIn = (brand) =>
  FILE_KEYS.map((key) => brand?.[key]).filter((name) => typeof name === "string");

const keyIn = (files, name) =>
  files[name] ?? files[Object.keys(files).find((own) => bareName(own) === bareName(name))];

/** Files that are not attached lie beside a saved project, where they cannot be compared. */
export const hasCompanys = ({ project, files } = state) =>
  isSame(project.brand, company.brand) &&
  namesIn(project.brand).every((name) =>
    [undefined, company.files[name]].includes(keyIn(files, name)),
  );

export const canBecomeCompanys = () =>
  isMapping(state.project.brand) &&
  namesIn(state.project.brand).every((name) => keyIn(state.files, name));

export function keepAsCompanys() {
  const brand = structuredClone(state.project.brand);
  const keys = namesIn(brand).map((name) => [
    name,
    keyIn(state.files, name) ?? company.files[name],
  ]);
  Object.assign(company, { brand, files: Object.fromEntries(keys) });
  store();
}

/** While a project has the company's data, what is entered there is entered for the company. */
export function followBrand(before) {
  const isOwn = isMapping(state.project.brand) && !hasCompanys();
  if (isOwn && hasCompanys(before)) keepAsCompanys();
}

export function withCompany({ project, files }) {
  if (!company.brand) return { project, files };
  const [brand, own] = [structuredClone(company.brand), { ...files }];
  for (const key of FILE_KEYS.filter((name) => typeof brand[name] === "string")) {
    const content = company.files[brand[key]];
    brand[key] = freeName(brand[key], ["project", "brand", key], project);
    if (content) own[brand[key]] = content;
  }
  return { project: { ...project, brand }, files: own };
}

/** Without a `machine`, the name is forgotten. */
export function rememberMachine(name, machine) {
  company.machines[name.toLowerCase()] = machine;
  store();
}

export function rememberedMachine(name) {
  const machine = company.machines[name.toLowerCase()];
  return typeof machine === "string" ? machine : undefined;
}

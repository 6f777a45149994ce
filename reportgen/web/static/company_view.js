// The form for the company's data, as this project has them.

import { change } from "./changes.js";
import { button, buttons, byId, element, fill, hint } from "./dom.js";
import { control } from "./form/fields.js";
import { groupsOf } from "./form/groups.js";
import {
  canBecomeCompanys,
  company,
  hasCompanys,
  keepAsCompanys,
  withCompany,
} from "./keeping/company.js";
import { look, page, state, text } from "./state.js";

const PATH = ["project", "brand"];

export function showCompany() {
  const { brand, groups } = page.form;
  const asFile = {
    name: "brand",
    label: text("company"),
    control: "file",
    help: text("brandInFile"),
  };
  const isFile = state.project.brand && typeof state.project.brand === "string";
  fill(byId("brand"), isFile ? control(asFile, PATH) : groupsOf(groups.brand, brand, PATH));
  showCompanyState();
}

export function showCompanyState() {
  const after = (work) => () => {
    work();
    look({});
    byId("brand").querySelector("input, button").focus();
  };
  const use = after(() => change(() => Object.assign(state, withCompany(state))));
  const isSame = hasCompanys();
  fill(
    byId("company-state"),
    isSame ? hint(text("companyHint")) : element("p", {}, text("otherCompany")),
    buttons(
      company.brand &&
        (!isSame || !canBecomeCompanys()) &&
        button("use-company", text("useCompany"), use),
      !isSame &&
        canBecomeCompanys() &&
        button("keep-company", text("keepCompany"), after(keepAsCompanys)),
    ),
  );
}

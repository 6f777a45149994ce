// The first release kept one project for each address and served file. Each becomes a project.

import { hasDrives, isSame, page } from "../state.js";
import { opened, storeContent, storeProject, transact } from "./store.js";

const PREFIX = "reportgen ";

export async function carryOverFormerProjects(openServed) {
  for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX))) {
    const { project, typedDrives, language } = JSON.parse(localStorage.getItem(key));
    if (language && !localStorage.getItem("language")) localStorage.setItem("language", language);
    const base = await opened("reportgen", ["files"]);
    const files = {};
    for (const file of (await transact(base, "files", (store) => store.get(key))) ?? []) {
      const content = await storeContent(file);
      if (!content.isStored) return;
      files[file.name] = content.key;
    }
    const isServed = key === PREFIX + page.served.formerId && page.served.only;
    const own = {
      id: key.slice(PREFIX.length),
      revision: 0,
      ...(isServed && (await openServed())),
    };
    if (hasDrives({ drives: typedDrives })) {
      // A list stood in for them.
      const { columns, sheet, ...header } = project;
      const typed = { ...header, drives: typedDrives };
      await storeProject({ id: `${own.id}-typed`, revision: 0, project: typed, files });
    }
    if (!isSame(project, { number: "Q-1", drives: [{ tag: "D-1" }] })) {
      (await storeProject({ ...own, project, files })) ||
        (await storeProject({ id: `${own.id}-former`, revision: 0, project, files }));
    }
    localStorage.removeItem(key);
  }
}

// The view of the drives, from its parts.

import { byId, fill } from "../dom.js";
import { groupsOf } from "../form/groups.js";
import { asErrors, listedMessage, showMessages } from "../form/messages.js";
import { attachments } from "../keeping/attached.js";
import { hasList, page } from "../state.js";
import { showActions } from "./actions.js";
import { showDefaults } from "./defaults.js";
import { showDrive } from "./drive_form.js";
import { showList } from "./list.js";
import { showOverview } from "./overview.js";
import { showQuestions } from "./questions.js";
import { isUntouched, showResult } from "./results.js";
import { currentRow, statusOf } from "./rows.js";
import { showTrain } from "./train_form.js";

const MOST_NOTES = 100;

/** Counts the layouts, so that the forms are made anew for each and else left alone. */
let layout = 0;

export function layOutDrives() {
  layout += 1;
  const { groups, header } = page.form;
  const [project] = groupsOf(groups.header.slice(0, 1), header, ["project"]);
  project.querySelector("details").append(attachments());
  fill(byId("header"), project);
  showDefaults();
}

/** Returns the project's errors that have no field here. */
export function showDrives(errors) {
  const notes = page.live?.notes ?? [];
  const ofList = notes.filter(
    ({ field }) => hasList() && ["drives", "sheet", "columns"].includes(field[0]),
  );
  showList(ofList.slice(0, MOST_NOTES).map((own) => own.text));
  showQuestions();
  showOverview();
  showActions();
  showTrain(layout);
  showDrive(layout);
  showResult();
  const row = currentRow();
  const isCalm = !row || (isUntouched(row) && statusOf(row) === "incomplete");
  const own = isCalm ? [] : [...asErrors(row.errors), ...row.notes];
  const left = showMessages(byId("view-drives"), "project", [
    ...errors,
    ...own,
    ...notes.filter((note) => !ofList.includes(note)),
  ]);
  const unplaced = left.filter(
    (message) => own.includes(message) && !(row.cells && message.isError),
  );
  fill(
    byId("messages"),
    unplaced.map((message) => listedMessage(message)),
  );
  return left.filter((message) => errors.includes(message));
}

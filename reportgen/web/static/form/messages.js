// Put the server's messages at their fields.

import { remove } from "../changes.js";
import { button, byId, element, fill, goTo, link, prose, unfold } from "../dom.js";
import { setValue, text } from "../state.js";
import { idOf, set } from "./fields.js";

export const asErrors = (messages) => messages.map((own) => ({ ...own, isError: true }));

/** The nearest one in the container: the field's own, or that of the group around it. */
function placeOf(container, path) {
  const ids = path.map((_, end) => idOf(path.slice(0, end + 1)));
  return ids.findLast((id) => container.contains(byId(`${id}:message`)));
}

/** What is merely not filled in yet is asked for calmly. Returns those that have no field here. */
export function showMessages(container, root, messages) {
  const byPlace = Map.groupBy(messages, ({ field }) => placeOf(container, [root, ...field]));
  for (const place of container.querySelectorAll(".message")) {
    const id = place.id.replace(/:message$/, "");
    const own = byPlace.get(id) ?? [];
    if (!own.length && !place.hasChildNodes()) continue;
    fill(
      place,
      own.map((message) => worded(message, [root, ...message.field])),
    );
    const isFaulty = own.some(({ isError, missing }) => isError && !missing);
    if (byId(id)) byId(id).ariaInvalid = isFaulty ? "true" : null;
    for (const { field, mentions = [] } of own.filter(({ isError }) => isError)) {
      unfold(place);
      for (const name of mentions) unfold(byId(idOf([root, ...field.slice(0, -1), name])));
    }
  }
  return byPlace.get(undefined) ?? [];
}

function worded({ message, isError, missing, readings = [], removable }, path) {
  const discard = () => {
    remove(removable.at(-2), () => setValue(["project", ...removable], ""));
    goTo(byId(idOf(path)));
  };
  const choose = (reading) => () => {
    set(path, reading);
    goTo(byId(idOf(path)));
  };
  const choices = readings.map((own, index) =>
    button(`${idOf(path)}:reading-${index}`, own, choose(own)),
  );
  return element(
    "div",
    { class: isError ? (missing ? "wanted" : "error") : null },
    prose(message),
    choices,
    removable && link(null, text("remove"), discard),
  );
}

export const listedMessage = (own, ...more) =>
  element("li", { class: own.isError ? "error" : "hint" }, prose(own.text), more);

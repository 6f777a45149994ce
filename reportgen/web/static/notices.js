// What the page tells of its own accord. An action is a button's id, its text and what it does.

import { button, byId, element, fill, prose } from "./dom.js";
import { page } from "./state.js";

function show(id, words, actions) {
  const dismiss = () => fill(byId(id));
  const offered = actions.map(([name, label, act]) =>
    button(name, label, () => {
      dismiss();
      act();
    }),
  );
  const close = button(null, "×", dismiss, { "aria-label": page.form?.texts.close });
  fill(byId(id), element("span", {}, prose(words)), offered, close);
}

export const warn = (words, ...actions) => show("alert", words, actions);

export const tell = (words, ...actions) => show("notice", words, actions);

export function clearNotices() {
  fill(byId("alert"));
  fill(byId("notice"));
}

/** For a handler whose failure the user must see. */
export const orWarn =
  (work) =>
  async (...details) => {
    try {
      await work(...details);
    } catch (error) {
      warn(error.message);
    }
  };

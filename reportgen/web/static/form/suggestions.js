// A searchable list under a text field. What is typed stays as it is, unless one is picked.

import { byId, element, fill, flat } from "../dom.js";

const list = () => byId("suggestions");

export const labelOf = (options, value) => {
  const label = options?.find(([key]) => key === value)?.[1];
  return label && !label.startsWith(`${value} `) ? label : value;
};

/** `use` gets the key of the option that is picked. */
export function suggest(input, options, use) {
  let [shown, active] = [[], -1];
  const isOpen = () => input.ariaExpanded === "true";

  function open(search) {
    const words = flat(search).split(/\s+/);
    shown = options.filter(([, label]) => words.every((word) => flat(label).includes(word)));
    if (search) shown.sort((first, second) => first[1].length - second[1].length);
    if (!shown.length) return close();
    const items = shown.map(([key, label], index) =>
      element("li", { id: `suggestion-${index}`, role: "option", onclick: () => pick(key) }, label),
    );
    fill(list(), items);
    const { left, bottom, width } = input.getBoundingClientRect();
    const x = Math.max(0, Math.min(left, innerWidth - 340));
    Object.assign(list().style, {
      left: `${x + scrollX}px`,
      top: `${bottom + scrollY}px`,
      minWidth: `${Math.min(width, 320)}px`,
    });
    list().onmousedown = (event) => event.preventDefault(); // the field keeps the keyboard
    [list().hidden, input.ariaExpanded, active] = [false, "true", -1];
  }

  function close() {
    [list().hidden, input.ariaExpanded] = [true, "false"];
    input.removeAttribute("aria-activedescendant");
  }

  function pick(key) {
    input.value = labelOf(options, key);
    close();
    use(key);
  }

  function move(by) {
    active = (Math.max(active, by < 0 ? 0 : -1) + by + shown.length) % shown.length;
    for (const [index, item] of [...list().children].entries())
      item.ariaSelected = index === active;
    input.setAttribute("aria-activedescendant", `suggestion-${active}`);
    list().children[active].scrollIntoView({ block: "nearest" });
  }

  function onkeydown(event) {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (isOpen() && by) move(by);
    else if (isOpen() && event.key === "Enter" && active >= 0) pick(shown[active][0]);
    else if (isOpen() && event.key === "Escape") close();
    else if (by > 0 && (event.altKey || !input.closest(".grid"))) open("");
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  Object.assign(input, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  input.setAttribute("aria-controls", "suggestions");
  input.addEventListener("input", () => open(input.value));
  input.addEventListener("click", () => input.closest(".grid") || open(""));
  input.addEventListener("blur", close);
  input.addEventListener("keydown", onkeydown, true);
  return input;
}

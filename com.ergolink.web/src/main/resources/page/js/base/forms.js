// Fields and forms. No form is a dialog, which could cover STOP, and each is left by a button, since Esc stops the room.

import { button, h, setText } from "./dom.js";
import { clock } from "./quantities.js";
import { typedDuration } from "./typed.js";
import { said, t } from "./words.js";

export function field(label, control, hint) {
  return h("label", { class: "field" }, h("span", {}, label), control, hint && h("small", {}, hint));
}

export function fields(...children) {
  return h("div", { class: "fields" }, children);
}

export function checkbox(label, attributes) {
  const input = h("input", { type: "checkbox", ...attributes });
  return { input, element: h("label", { class: "check" }, input, h("span", {}, label)) };
}

export function textInput(name, attributes) {
  return h("input", { name, type: "text", autocomplete: "off", ...attributes });
}

export function numberInput(name, attributes) {
  return textInput(name, { inputmode: "decimal", ...attributes });
}

/** On leaving, it shows what it understood, so that a 3 that was meant as minutes is seen to be 0:03. */
export function durationInput(name, attributes) {
  const input = textInput(name, { placeholder: "m:ss", ...attributes });
  input.addEventListener("change", () => {
    try {
      const seconds = typedDuration(input);
      if (Number.isInteger(seconds)) input.value = clock(seconds);
    } catch {
      // The form names the fault.
    }
  });
  return input;
}

/** Each option is a value and its label. */
export function select(name, options, chosen, attributes) {
  const option = ([value, label]) => h("option", { value, selected: value === chosen }, label);
  return h("select", { name, ...attributes }, options.map(option));
}

/** A button that lets the user choose a file. The same file can be chosen again once it is mended. */
export function fileButton(label, chosen, accept) {
  const input = h("input", { type: "file", accept, hidden: true });
  input.addEventListener("change", () => {
    const [file] = input.files;
    input.value = "";
    if (file) chosen(file);
  });
  return h(
    "span",
    {},
    button(label, () => input.click()),
    input,
  );
}

/** The line where a form says what went wrong, or that all went well. */
export class Verdict {
  element = h("p", { class: "verdict", role: "status" });
  #faulty = null;

  say(tone, text) {
    this.#faulty?.removeAttribute("aria-invalid");
    this.element.dataset.tone = tone;
    setText(this.element, text);
  }

  clear() {
    this.say("", "");
  }

  refuse(error) {
    this.say("danger", said(error.message));
    this.#faulty = error.input;
    this.#faulty?.setAttribute("aria-invalid", "true");
  }

  /** Runs an action, and shows the text that it returns or the error that it throws. */
  async of(action) {
    this.clear();
    try {
      const receipt = await action();
      if (typeof receipt === "string") this.say("good", receipt);
    } catch (error) {
      this.refuse(error);
      error.input?.focus();
    }
  }
}

/** `save` may return a receipt to show. It is not called again while it runs. */
export function form({ save, label = t("Save"), style = "primary", cancel }, ...children) {
  const verdict = new Verdict();
  let saving = false;
  const submit = async (event) => {
    event.preventDefault();
    if (saving) return;
    saving = true;
    await verdict.of(save);
    saving = false;
  };
  const buttons = [h("button", { type: "submit", class: style }, label), cancel && button(t("Cancel"), cancel)];
  const input = () => verdict.clear();
  return h(
    "form",
    { class: "stack", submit, input },
    children,
    verdict.element,
    h("div", { class: "actions" }, buttons),
  );
}

/** A place in the page where one form at a time opens. The keyboard goes into it, and back when it closes. */
export class Drawer {
  element = h("div", { class: "drawer", hidden: true });
  #opener = null;

  open(title, content) {
    this.#opener = document.activeElement;
    this.element.replaceChildren(h("h2", {}, title), content);
    this.element.hidden = false;
    // A question without fields starts on its last button, which cancels.
    (this.element.querySelector("input, select") ?? [...this.element.querySelectorAll("button")].at(-1))?.focus();
  }

  close = () => {
    this.element.replaceChildren();
    this.element.hidden = true;
    this.#opener?.focus();
  };

  /** Asks before something that cannot be undone. */
  confirm(title, text, label, action) {
    const save = async () => {
      await action();
      this.close();
    };
    this.open(title, form({ save, label, style: "destructive", cancel: this.close }, h("p", {}, text)));
  }
}

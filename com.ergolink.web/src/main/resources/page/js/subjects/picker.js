// Picks a subject, or adds one. Until something is typed, it offers those who were tested last.

import { get, newestOnly, withQuery } from "../base/api.js";
import { button, h, setChildren } from "../base/dom.js";
import { field, textInput } from "../base/forms.js";
import { learnSubject } from "../base/names.js";
import { complain } from "../base/notices.js";
import { TypingError } from "../base/typed.js";
import { t } from "../base/words.js";
import { describeSubject, subjectForm } from "./form.js";

const OFFERED = 6;

export class SubjectPicker {
  chosen = null;
  element = h("div", { class: "subject-picker stack" });
  #onChange;
  #search = textInput("subject", { placeholder: t("Search by name or id"), maxlength: 200, input: () => this.#list() });
  #matches = h("div", { class: "matches" });
  #adding = false;

  constructor(onChange) {
    this.#onChange = onChange;
    this.#showSearch();
  }

  /** The subject as a start's request has it. A name that was typed but not picked must not start a nameless test. */
  order() {
    if (!this.chosen && (this.#adding || this.#search.value.trim())) {
      throw new TypingError(this.#search, t("pick a subject from the list, or save the new one."));
    }
    const { id, sex, age, height, weight } = this.chosen ?? {};
    return Object.fromEntries(Object.entries({ id, sex, age, height, weight }).filter(([, value]) => value != null));
  }

  #showSearch() {
    this.#adding = false;
    this.#search.ariaLabel = t("Subject");
    const add = button(t("New subject"), () => this.#showForm());
    setChildren(this.element, h("div", { class: "row" }, field(t("Subject"), this.#search), add), this.#matches);
    this.#list();
  }

  #list = newestOnly(
    () => get(withQuery("subjects", { q: this.#search.value.trim(), sort: "last_test", limit: OFFERED })),
    (subjects) => {
      const offer = (subject) =>
        button([h("b", {}, subject.name ?? subject.id), subject.name && h("small", {}, subject.id)], () =>
          this.#choose(subject),
        );
      const none = subjects.length === 0 && h("p", { class: "faint" }, t("No subject was found."));
      setChildren(this.#matches, subjects.map(offer), none);
    },
    complain,
  );

  #showForm() {
    this.#adding = true;
    setChildren(
      this.element,
      subjectForm(null, { saved: (subject) => this.#choose(subject), cancel: () => this.#choose(null) }),
    );
    this.element.querySelector("input").focus();
  }

  #choose(subject) {
    this.chosen = subject;
    if (subject) {
      learnSubject(subject);
      const who = h(
        "div",
        {},
        h("h3", {}, subject.name ?? subject.id),
        h("p", { class: "faint" }, describeSubject(subject)),
      );
      setChildren(
        this.element,
        h(
          "div",
          { class: "heading" },
          who,
          button(t("Change"), () => this.#choose(null)),
        ),
      );
    } else {
      this.#showSearch();
    }
    this.element.querySelector("input, button").focus({ preventScroll: true });
    this.#onChange(subject);
  }
}

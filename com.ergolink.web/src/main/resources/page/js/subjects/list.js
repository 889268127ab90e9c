// The lab's subjects.

import { newestOnly, withQuery } from "../base/api.js";
import { button, h, headline, setChildren, table } from "../base/dom.js";
import { Drawer } from "../base/forms.js";
import { go, keep, link } from "../base/links.js";
import { sexName } from "../base/names.js";
import { complain } from "../base/notices.js";
import { getPage, PAGE_SIZE, pager, searchInput } from "../base/paging.js";
import { day } from "../base/quantities.js";
import { t } from "../base/words.js";
import { showBirthday, subjectForm } from "./form.js";

export async function subjectsView(parameters) {
  const state = { q: parameters.get("q") ?? "", offset: Number(parameters.get("offset")) };
  const holder = h("div", { class: "stack" });
  const list = (changes) => {
    keep("subjects", Object.assign(state, changes));
    return refresh();
  };
  const refresh = newestOnly(
    () => getPage(withQuery("subjects", { ...state, limit: PAGE_SIZE })),
    ({ items, total }) => {
      const headings = [t("Name"), t("Id"), t("Date of birth"), t("Sex"), t("Tests"), t("Last test")];
      const nothing = state.q
        ? t("No subject was found.")
        : t("No subjects yet. Add one here, or when you start a test.");
      setChildren(
        holder,
        total === 0 ? h("p", { class: "empty" }, nothing) : table(headings, items.map(cells)),
        pager(state.offset, total, (offset) => list({ offset })),
      );
    },
    complain,
  );
  const drawer = new Drawer();
  const add = () =>
    drawer.open(
      t("New subject"),
      subjectForm(null, { saved: ({ id }) => go("subject", { id }), cancel: drawer.close }),
    );
  await refresh();
  return [
    headline(
      t("Subjects"),
      searchInput(t("Search by name or id"), state.q, (q) => list({ q, offset: 0 })),
      button(t("New subject"), add, "primary"),
    ),
    drawer.element,
    h("section", { class: "panel" }, holder),
  ];
}

function cells({ id, name, date_of_birth: born, sex, tests, last_test: last }) {
  return [
    link(name ?? id, "subject", { id }),
    id,
    showBirthday(born) ?? "–",
    sexName(sex) ?? "–",
    String(tests),
    last ? day(last) : "–",
  ];
}

// The lab's own protocols, and the standard ones, which can be copied.

import { get, send, withQuery } from "../base/api.js";
import { button, h, headline, panel, setChildren, table, unseen } from "../base/dom.js";
import { Drawer, fields, fileButton, form } from "../base/forms.js";
import { link } from "../base/links.js";
import { kindName, protocolName } from "../base/names.js";
import { t } from "../base/words.js";
import { fileScale } from "./files.js";
import { Profile, peakOf, summarise } from "./profile.js";

export async function protocolsView() {
  const drawer = new Drawer();
  const lists = h("div", { class: "stack wide" });

  const remove = ({ key, name }) =>
    drawer.confirm(
      t("Delete {name}?", { name }),
      t("Tests that were run with it keep their own copy."),
      t("Delete"),
      async () => {
        await send("DELETE", withQuery("workouts", { key }));
        await list();
      },
    );

  const cells = (workout) => {
    const profile = new Profile();
    profile.show(workout);
    const { key, saved } = workout;
    const actions = [
      saved && link(t("Edit"), "protocol", { key }, "button"),
      link(t("Copy"), "protocol", { key, copy: true }, "button"),
      saved && button(t("Delete"), () => remove(workout)),
    ];
    return [
      [h("b", {}, protocolName(workout.name)), h("small", {}, summarise(workout))],
      kindName("speed" in peakOf(workout) ? "treadmill" : "bike"),
      profile.element,
      h("div", { class: "actions" }, actions),
    ];
  };

  async function list() {
    const workouts = await get("workouts");
    const own = workouts.filter(({ saved }) => saved);
    const tableOf = (some) =>
      table([t("Protocol"), t("Machine"), t("Course"), unseen(t("Actions"))], some.map(cells), { class: "protocols" });
    const none = h("p", { class: "empty" }, t("None yet. Build one, or copy a standard protocol and change it."));
    setChildren(
      lists,
      panel(t("The lab's protocols"), null, own.length > 0 ? tableOf(own) : none),
      panel(t("Standard protocols"), null, tableOf(workouts.filter(({ saved }) => !saved))),
    );
  }

  const importFile = (file) => {
    const scales = ["power", "speed"].map(fileScale);
    const save = async () => {
      const filled = scales.find(({ element }) => element.control.value.trim()) ?? scales[0];
      await filled.send(file, true);
      drawer.close();
      await list();
    };
    drawer.open(file.name, form({ save, cancel: drawer.close }, fields(scales.map(({ element }) => element))));
  };

  await list();
  const actions = [
    fileButton(t("From a file…"), importFile),
    link(t("New protocol"), "protocol", {}, "button primary"),
  ];
  return [headline(t("Protocols"), actions), drawer.element, lists];
}

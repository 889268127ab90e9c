// The devices, with the ways to name one and to check a new machine.

import { post } from "../base/api.js";
import { badge, button, h, panel, setChildren, table, unseen, whenChanged } from "../base/dom.js";
import { Drawer, field, form, textInput } from "../base/forms.js";
import { link } from "../base/links.js";
import { kindName } from "../base/names.js";
import { latestOverview, onOverview } from "../base/overview.js";
import { dotted, t } from "../base/words.js";
import { stateOf } from "../room/station.js";

export function devicesPanel(signal) {
  const drawer = new Drawer();
  const holder = h("div", { id: "devices" });

  const rename = ({ id, name }) => {
    const input = textInput("name", { value: name, maxlength: 60, placeholder: id });
    const save = async () => {
      await post(`devices/${encodeURIComponent(id)}/name`, { json: { name: input.value } });
      drawer.close();
    };
    drawer.open(t("Name {id}", { id }), form({ save, cancel: drawer.close }, field(t("Name"), input)));
  };

  const cells = (device) => [
    [h("b", {}, device.name ?? device.id), device.name && h("small", {}, device.id)],
    [kindName(device.kind), h("small", {}, dotted(device.driver, device.serial))],
    device.mirrored ? t("another room, view only") : device.port,
    badge(...stateOf(device)),
    h(
      "div",
      { class: "actions" },
      button(t("Rename"), () => rename(device), "", { "data-key": device.id }),
      device.machine && !device.mirrored && link(t("Check"), "check", { machine: device.id }, "button"),
    ),
  ];

  const show = whenChanged((devices) => {
    const headings = [t("Name"), t("Kind"), t("Port"), t("State"), unseen(t("Actions"))];
    setChildren(
      holder,
      devices.length > 0
        ? table(headings, devices.map(cells))
        : h("p", { class: "faint" }, t("No device has answered yet.")),
    );
  });
  const follow = ({ devices }) =>
    show(devices.map(({ readings: _readings, warning: _warning, ...lasting }) => lasting));
  follow(latestOverview());
  onOverview(follow, signal);
  return panel(t("Devices"), null, drawer.element, holder);
}

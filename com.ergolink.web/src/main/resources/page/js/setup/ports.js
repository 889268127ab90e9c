// The ports, and the form that adds one.

import { get, post, send, withQuery } from "../base/api.js";
import { button, h, panel, setChildren, table, unseen, whenChanged } from "../base/dom.js";
import { Drawer, field, fields, form, numberInput, select, textInput } from "../base/forms.js";
import { deviceName } from "../base/names.js";
import { attempt } from "../base/notices.js";
import { latestOverview, onOverview } from "../base/overview.js";
import { required, typedNumber } from "../base/typed.js";
import { said, t } from "../base/words.js";

export async function portsPanel(signal) {
  const drawer = new Drawer();
  const holder = h("div", { id: "ports" });
  let { open } = await get("ports");

  const reload = async () => {
    ({ open } = await get("ports"));
  };

  const remove = (address) =>
    drawer.confirm(
      t("Remove {address}?", { address }),
      t("Its device leaves the overview. Its recordings stay."),
      t("Remove"),
      async () => {
        await send("DELETE", withQuery("ports", { address }));
        await reload();
      },
    );

  const show = whenChanged((ports) => {
    const cells = ({ address, options, saved, found }) => [
      [
        h("b", {}, address),
        h(
          "small",
          {},
          Object.entries(options)
            .map((pair) => pair.join("="))
            .join(", "),
        ),
      ],
      found,
      h("div", { class: "actions" }, saved && button(t("Remove"), () => remove(address), "", { "data-key": address })),
    ];
    const headings = [t("Port"), t("Found there"), unseen(t("Actions"))];
    setChildren(
      holder,
      ports.length > 0 ? table(headings, ports.map(cells)) : h("p", { class: "faint" }, t("No port is open.")),
    );
  });

  const follow = ({ ports, devices }) => {
    const foundOn = (address) => {
      const device = devices.find(({ port, state }) => port === address && state !== "detached");
      return device ? deviceName(device.id) : said(ports.find(({ port }) => port === address)?.reason) || "–";
    };
    show(open.map((port) => ({ ...port, found: foundOn(port.address) })));
  };
  follow(latestOverview());
  onOverview(follow, signal);

  const add = async () => {
    const added = async () => {
      await reload();
      drawer.close();
    };
    drawer.open(t("Add a port"), await portForm(added, drawer.close));
  };
  return panel(
    t("Ports"),
    button(t("Add a port"), () => attempt(add), "primary"),
    drawer.element,
    holder,
  );
}

async function portForm(added, cancel) {
  const [{ serial }, { loaded }] = await Promise.all([get("ports"), get("drivers")]);
  const address = textInput("address", { placeholder: "COM3, /dev/ttyUSB0, tcp://192.168.1.20:4001" });
  const names = [...new Set(loaded.map(({ driver }) => driver))];
  const driver = select("driver", [["", t("Automatic")], ...names.map((name) => [name, name])]);
  const baud = numberInput("baud", { placeholder: t("Automatic") });
  const take = (name) => () => {
    address.value = name;
  };
  const save = async () => {
    const options = Object.entries({
      driver: driver.value,
      baud: typedNumber(baud, { min: 50, max: 4000000, whole: true }),
    });
    // A host and a port alone mean a network adapter.
    const typed = required(address).replace(/^[\w.-]+:\d+(?=,|$)/, "tcp://$&");
    await post("ports", {
      json: { port: [typed, ...options.filter(([, value]) => value).map((pair) => pair.join("="))].join(",") },
    });
    await added();
  };
  return form(
    { save, label: t("Add"), cancel },
    field(t("Serial port or network address"), address),
    serial.length > 0 &&
      h(
        "div",
        { class: "matches" },
        serial.map((name) => button(name, take(name))),
      ),
    fields(field(t("Driver"), driver), field(t("Baud rate"), baud)),
  );
}

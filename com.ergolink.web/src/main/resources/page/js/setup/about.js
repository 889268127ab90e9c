// What Ergolink is, and the notices that others ask for.

import { h } from "../base/dom.js";
import { t } from "../base/words.js";

export function aboutView() {
  const load = () => logo.removeAttribute("hidden");
  const logo = h("img", { id: "logo", src: "hpcosmos-logo.png", alt: "h/p/cosmos", hidden: true, load });
  return h(
    "section",
    { class: "panel narrow" },
    h("h1", {}, t("About Ergolink")),
    h("p", {}, t("The device platform for exercise labs, under the Apache License 2.0.")),
    h(
      "p",
      {},
      t(
        "Ergolink has been tried on simulators only, and is not a certified medical device. The machine's own emergency stop comes before anything on this page.",
      ),
    ),
    h("h2", {}, "h/p/cosmos®"),
    logo,
    h(
      "p",
      {},
      t("Ergolink speaks coscom, the protocol of h/p/cosmos®."),
      h("br"),
      "coscom © Copyright 2009, 2018 h/p/cosmos sports & medical gmbh",
    ),
    h("h2", {}, t("Charts and type")),
    h(
      "p",
      {},
      "uPlot © Leon Sorokin, MIT License",
      h("br"),
      "Inter © The Inter Project Authors, SIL Open Font License 1.1",
    ),
  );
}

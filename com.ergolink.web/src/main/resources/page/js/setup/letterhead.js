// The lab's name, address and logo, which head its reports.

import { get, post, send } from "../base/api.js";
import { button, h, panel, setChildren } from "../base/dom.js";
import { field, fileButton, form, textInput, Verdict } from "../base/forms.js";
import { t } from "../base/words.js";

const LARGEST_LOGO = 1_000_000;

export async function letterheadPanel() {
  const lab = await get("lab");
  const name = textInput("lab_name", { value: lab.name, maxlength: 200 });
  const address = textInput("lab_address", { value: lab.address, maxlength: 200 });
  const holder = h("div", { class: "row logo" });
  const verdict = new Verdict();

  const upload = (file) =>
    verdict.of(async () => {
      if (file.size > LARGEST_LOGO) throw new Error(t("The logo may be up to 1 MB."));
      showLogo(await send("PUT", "lab/logo", { body: file }));
    });
  const remove = () => verdict.of(async () => showLogo(await send("DELETE", "lab/logo")));
  const choose = fileButton(t("Choose a logo…"), upload, "image/png,image/jpeg,image/svg+xml");
  const showLogo = ({ logo }) =>
    setChildren(
      holder,
      choose,
      logo && [button(t("Remove the logo"), remove), h("img", { src: logo, alt: t("The lab's logo") })],
    );
  showLogo(lab);

  const save = async () => {
    await post("lab", { json: { name: name.value, address: address.value } });
    return t("Saved. Every report has it from now on.");
  };
  const texts = form(
    { save, label: t("Save the name") },
    field(t("The lab's name"), name),
    field(t("Address"), address),
  );
  return panel(t("The lab"), null, texts, holder, verdict.element);
}

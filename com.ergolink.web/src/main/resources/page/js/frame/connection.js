// What the page shows when it does not hear the server: every value as stale, or the form for the token.

import { useToken } from "../base/api.js";
import { h } from "../base/dom.js";
import { field, form } from "../base/forms.js";
import { onLoss, onOverview } from "../base/overview.js";
import { t } from "../base/words.js";

/** `onAdmitted` is called whenever the server has come to accept the token. */
export function watchConnection(onAdmitted) {
  const holder = document.getElementById("sign-in");
  onOverview(() => {
    document.body.classList.remove("offline");
    if (holder.hidden) return;
    holder.hidden = true;
    onAdmitted();
  });
  onLoss((error) => {
    document.body.classList.add("offline");
    if (error.status !== 401 || !holder.hidden) return;
    holder.replaceChildren(signInForm());
    holder.hidden = false;
  });
}

function signInForm() {
  const token = h("input", { name: "token", type: "password", autocomplete: "off", required: true });
  const save = () => {
    useToken(token.value);
    token.value = "";
  };
  return form(
    { save, label: t("Open") },
    h("h1", {}, t("This page needs its access link")),
    h("p", {}, t("Open the link that Ergolink showed when it started, or paste it here.")),
    field(t("Link or token"), token),
  );
}

// What the page shows when it does not hear the server: every value as stale, or the form for the token.

import { useToken } from "./api.js";
import { onLoss, onOverview } from "./feed.js";
import { controlsAny } from "./lease.js";
import { notify, withdraw } from "./notices.js";

/** `onAdmitted` is called whenever the server has come to accept the token. */
export function watchConnection(onAdmitted) {
  const signIn = document.getElementById("sign-in");
  signIn.addEventListener("submit", (event) => {
    event.preventDefault();
    useToken(signIn.elements.token.value);
    signIn.reset();
  });

  onOverview(() => {
    document.body.classList.remove("offline");
    withdraw("connection");
    if (!signIn.hidden) {
      signIn.hidden = true;
      onAdmitted();
    }
  });

  onLoss((error) => {
    document.body.classList.add("offline");
    if (error.status === 401) {
      signIn.hidden = false;
      withdraw("connection");
      return;
    }
    const consequence = controlsAny()
      ? "A machine that this page controls stops by itself."
      : "STOP may not get through.";
    notify("connection", "danger", `No contact with Ergolink, so these values are old. ${consequence}`, {
      dismissible: false,
    });
  });
}

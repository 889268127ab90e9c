// Puts the page together. The lease and STOP do not wait for this.

import { onOverview } from "./base/overview.js";
import { onChoice } from "./base/preferences.js";
import { watchForAlarms } from "./frame/alarms.js";
import { keepAwakeWhileControlling } from "./frame/awake.js";
import { watchConnection } from "./frame/connection.js";
import { showView } from "./frame/navigation.js";
import { showSwitches } from "./frame/switches.js";
import { clearRoom, showRoom } from "./room/room.js";
import { announceErrors } from "./setup/drivers.js";

showSwitches();
keepAwakeWhileControlling();
watchConnection(showView);
watchForAlarms();
onOverview(showRoom);
onOverview(announceErrors);
addEventListener("hashchange", showView);
showView();

// All is built anew without a reload, which would put a lease at risk. No number that was typed as km/h stays as mph.
onChoice((name) => {
  showSwitches();
  if (name === "theme") return;
  clearRoom();
  showView();
});

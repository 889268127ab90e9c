// Puts the page together. The lease and STOP do not wait for this.

import { keepAwakeWhileControlling } from "./awake.js";
import { watchConnection } from "./connection.js";
import { followDrivers } from "./drivers.js";
import { onOverview } from "./feed.js";
import { showLive } from "./live.js";
import { showView } from "./navigation.js";
import { offerPreferences } from "./preferences.js";
import { followRecordings } from "./recordings.js";

offerPreferences();
keepAwakeWhileControlling();
watchConnection(showView);
addEventListener("hashchange", showView);
showView();
onOverview(showLive);
onOverview(followRecordings);
onOverview(followDrivers);

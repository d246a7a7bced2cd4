import { followCatalog } from "./catalog.js";
import { find } from "./dom.js";
import { clearError } from "./feedback.js";
import { followFilm } from "./film.js";
import { startComparing } from "./panels/comparing.js";
import { startConsole } from "./panels/console.js";
import { startFilmStrip } from "./panels/film-strip.js";
import { startFindings } from "./panels/findings.js";
import { startGlassView } from "./panels/glass-view.js";
import { startInstructions } from "./panels/instructions.js";
import { startKeys } from "./panels/keys.js";
import { startListening } from "./panels/listening.js";
import { startMargins } from "./panels/margins.js";
import { startNotices } from "./panels/notices.js";
import { startPlot } from "./panels/plot.js";
import { startRam } from "./panels/ram.js";
import { startRegisters } from "./panels/registers.js";
import { startSaving } from "./panels/saving.js";
import { startSearch } from "./panels/search.js";
import { startTabs } from "./panels/tabs.js";
import { startTimeline } from "./panels/timeline.js";
import { startToolbar } from "./panels/toolbar.js";
import { startWaves } from "./panels/waves.js";
import { followAddress } from "./route.js";
import { followSession, workspace } from "./session.js";
import { startWelcome } from "./welcome.js";

workspace.watch((shown) => {
  find("main", "workspace").hidden = !shown?.result;
});
startWelcome();
startToolbar();
startComparing();
startListening();
startSaving();
startNotices();
startGlassView();
startTimeline();
startFilmStrip();
startInstructions();
startSearch();
startConsole();
startRegisters();
startFindings();
startTabs();
startWaves();
startRam();
startMargins();
startPlot();
followFilm();
startKeys();

followAddress((id) => {
  find("main", "welcome").hidden = id !== "";
  if (id) {
    clearError();
  }
});
followCatalog();
followSession();

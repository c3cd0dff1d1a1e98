// Puts the views together, and starts the page.

import { fetchJson, heldToken, useToken } from "./api.js";
import * as assembly from "./assembly.js";
import * as design from "./design.js";
import { extension } from "./extension.js";
import * as list from "./list.js";
import * as releases from "./releases.js";
import { addView, attempt, startShell } from "./shell.js";
import * as trail from "./trail.js";

// A file may hold a design, an assembly or a list. The list's reader tells which, and hands it on.
design.onFile((file) => attempt(() => list.openFile(file)));
assembly.view.onFile("assembly-file", (file) => attempt(() => list.openFile(file)));

addView("design", { view: design.view, show: design.show, dropped: list.openFile, ...design.handover });
addView("assembly", { view: assembly.view, show: assembly.show, dropped: list.openFile, ...assembly.handover });
addView("list", { view: list.view, show: design.start, dropped: list.openFile, ...list.handover });
// An auditor's token may read the trail and nothing else, so this view asks for no family.
addView("trail", { view: trail.view, show: trail.search, ...trail.handover });
addView("releases", { view: releases.view, show: releases.show, ...releases.handover });
extension.addViews(design.start);
startShell({ useToken, heldToken, askCaller: () => fetchJson("page/scopes") });

// Points out the problems in which this browser holds answers that were typed and not submitted.
"use strict";

addEventListener("pageshow", () => {
  for (const note of document.querySelectorAll(".unsent-note")) {
    try {
      note.hidden = !localStorage.getItem(`gradebank-draft-${note.dataset.drafts}`);
    } catch {
      // Storage is blocked, as in some LMS frames. The problem's page has warned on leaving.
    }
  }
});

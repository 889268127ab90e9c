// The lines under the top bar. Each subject has at most one.

import { button, h, setText } from "./dom.js";

const GOOD_NEWS_MS = 15000;
const shown = new Map();

/** The tone is good, caution or danger. Good news leaves by itself. */
export function notify(subject, tone, text, { dismissible = true } = {}) {
  if (!shown.has(subject)) {
    const line = h("span");
    const close = dismissible && button("Dismiss", () => withdraw(subject), "quiet");
    shown.set(subject, { line, element: h("div", { class: "notice", "data-subject": subject }, line, close) });
    document.getElementById("notices").append(shown.get(subject).element);
  }
  const notice = shown.get(subject);
  notice.element.dataset.tone = tone;
  setText(notice.line, text);
  clearTimeout(notice.timer);
  if (tone === "good") notice.timer = setTimeout(() => withdraw(subject), GOOD_NEWS_MS);
}

export function withdraw(subject) {
  clearTimeout(shown.get(subject)?.timer);
  shown.get(subject)?.element.remove();
  shown.delete(subject);
}

/** Does what the operator asked for, and says so if it fails. Resolves to whether it worked. */
export async function attempt(action) {
  withdraw("action");
  try {
    await action();
    return true;
  } catch (error) {
    notify("action", "caution", error.message);
    return false;
  }
}

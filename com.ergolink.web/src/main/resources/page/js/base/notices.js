// The lines at the foot of the window, which move nothing else. Each topic has at most one.

import { button, h } from "./dom.js";
import { said, t } from "./words.js";

const GOOD_NEWS_MS = 8000;
const shown = new Map();

/** The tone is good, caution or danger. Good news leaves by itself. `offer` is a button, such as one that undoes. */
export function notify(topic, tone, text, offer) {
  withdraw(topic);
  const close = button(t("Close"), () => withdraw(topic), "quiet");
  const element = h("div", { class: "notice", "data-tone": tone }, h("span", {}, text), offer, close);
  const timer = tone === "good" ? setTimeout(() => withdraw(topic), GOOD_NEWS_MS) : undefined;
  shown.set(topic, { element, timer });
  document.getElementById("notices").append(element);
}

export function withdraw(topic) {
  clearTimeout(shown.get(topic)?.timer);
  shown.get(topic)?.element.remove();
  shown.delete(topic);
}

export function complain(error) {
  // The alarm line and the form for the token say it better.
  if (error.status !== 401) notify("action", "caution", said(error.message));
}

/** Does what the operator asked for, and says so if it fails. */
export async function attempt(action) {
  withdraw("action");
  try {
    await action();
  } catch (error) {
    complain(error);
  }
}

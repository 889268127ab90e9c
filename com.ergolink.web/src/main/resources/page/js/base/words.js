// The page's two languages. The English text is the key to the German one.

import { GERMAN } from "./german.js";
import { GERMAN_MESSAGES } from "./german-messages.js";
import { language } from "./preferences.js";

/** The text in the page's language, with each {name} filled in. */
export function t(english, values = {}) {
  const text = (language() === "de" && GERMAN.get(english)) || english;
  return text.replace(/\{(\w+)\}/g, (_whole, name) => values[name] ?? "");
}

/** A message of the server, which speaks English. The common ones are translated. */
export function said(message) {
  if (!message) return "";
  const known = language() === "de" && GERMAN_MESSAGES.find(([pattern]) => pattern.test(message));
  const text = known ? message.replace(...known) : message;
  // Only a plain word gets a capital, and no name of a file or a device.
  return text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}

/** The parts that are there, with dots between them. */
export function dotted(...parts) {
  return parts.filter(Boolean).join(" · ");
}

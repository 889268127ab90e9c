// What this browser remembers: the language, the theme, the unit of speed, and small conveniences.

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const CHOICES = ["language", "theme", "units"];
const listeners = [];

function chosen(name) {
  return localStorage.getItem(`ergolink.${name}`);
}

/** The choice, or else the first of the browser's languages that the page speaks. */
export function language() {
  const spoken = navigator.languages.map((tag) => tag.slice(0, 2)).find((code) => code === "de" || code === "en");
  return chosen("language") ?? spoken ?? "en";
}

/** For numbers and dates: the browser's region, if it speaks the page's language. */
export function locale() {
  return navigator.languages.find((tag) => tag.startsWith(language())) ?? (language() === "de" ? "de-DE" : "en-GB");
}

export function usesMiles() {
  return chosen("units") === "mph";
}

export function isDark() {
  return (chosen("theme") ?? (prefersDark.matches ? "dark" : "light")) === "dark";
}

export function choose(name, value) {
  localStorage.setItem(`ergolink.${name}`, value);
  tell(name);
}

/** Tells the name of each choice that is made, in any tab. */
export function onChoice(listener) {
  listeners.push(listener);
}

export function remembered(name, otherwise) {
  return JSON.parse(chosen(name)) ?? otherwise;
}

export function remember(name, value) {
  localStorage.setItem(`ergolink.${name}`, JSON.stringify(value));
}

function tell(name) {
  for (const listener of listeners) listener(name);
}

prefersDark.addEventListener("change", () => tell("theme"));
addEventListener("storage", ({ key }) => CHOICES.filter((name) => key === `ergolink.${name}`).forEach(tell));

// Light or dark, and km/h or mph. The browser remembers both.

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

export function usesMiles() {
  return localStorage.getItem("ergolink.units") === "mph";
}

function isDark() {
  return (localStorage.getItem("ergolink.theme") ?? (prefersDark.matches ? "dark" : "light")) === "dark";
}

function apply() {
  document.documentElement.dataset.theme = isDark() ? "dark" : "light";
  document.getElementById("theme").textContent = isDark() ? "Dark" : "Light";
  document.getElementById("units").textContent = usesMiles() ? "mph" : "km/h";
}

function toggle(name, next) {
  document.getElementById(name).addEventListener("click", () => {
    localStorage.setItem(`ergolink.${name}`, next());
    apply();
  });
}

export function offerPreferences() {
  toggle("theme", () => (isDark() ? "light" : "dark"));
  toggle("units", () => (usesMiles() ? "km/h" : "mph"));
  prefersDark.addEventListener("change", apply);
  addEventListener("storage", ({ key }) => ["ergolink.theme", "ergolink.units"].includes(key) && apply());
  apply();
}

// Builds elements. Text only ever becomes a text node, so nothing from a device or a file is taken for markup.

export function h(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter((child) => child !== false && child != null));
  return element;
}

export function button(label, click, style) {
  return h("button", { type: "button", class: style, click }, label);
}

export function field(label, control) {
  return h("label", { class: "field" }, h("span", {}, label), control);
}

export function checkbox(label, attributes) {
  const input = h("input", { type: "checkbox", ...attributes });
  return { input, element: h("label", { class: "check" }, input, h("span", {}, label)) };
}

export function numberInput(name, attributes) {
  return h("input", { name, type: "text", inputmode: "decimal", autocomplete: "off", ...attributes });
}

export function table(headings, rows) {
  return h(
    "table",
    {},
    h(
      "thead",
      {},
      h(
        "tr",
        {},
        headings.map((heading) => h("th", { scope: "col" }, heading)),
      ),
    ),
    h(
      "tbody",
      {},
      rows.map((cells) =>
        h(
          "tr",
          {},
          cells.map((cell) => h("td", {}, cell)),
        ),
      ),
    ),
  );
}

/** Leaves unchanged text alone, so that screen readers do not repeat it and a selection stays. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function setItems(list, texts) {
  if (list.textContent !== texts.join("")) list.replaceChildren(...texts.map((text) => h("li", {}, text)));
}

/** Keeps one view for each key in `wanted`: makes the new ones, and ends those that are gone. */
export function reconcile(views, wanted, make) {
  for (const [key, view] of views) {
    if (!wanted.has(key)) {
      view.remove();
      views.delete(key);
    }
  }
  for (const [key, value] of wanted) {
    if (!views.has(key)) views.set(key, make(value, key));
  }
}

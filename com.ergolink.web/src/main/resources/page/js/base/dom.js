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
  element.append(...present(children));
  return element;
}

function present(children) {
  return children.flat(3).filter((child) => child !== false && child != null);
}

/** Replaces the children. Where the keyboard was on an element with a `data-key`, it is on its successor. */
export function setChildren(element, ...children) {
  const key = element.contains(document.activeElement) ? document.activeElement.dataset.key : undefined;
  element.replaceChildren(...present(children));
  if (key) element.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

export function button(label, click, style, attributes) {
  return h("button", { type: "button", class: style, click, ...attributes }, label);
}

/** A word on a coloured ground. */
export function badge(tone, text) {
  return h("span", { class: "badge", "data-tone": tone }, text);
}

/** A white panel with a heading, and perhaps buttons beside that. */
export function panel(title, actions, ...children) {
  const heading = h("div", { class: "heading" }, h("h2", {}, title), actions);
  return h("section", { class: "panel" }, heading, children);
}

/** The top of a view. */
export function headline(title, ...actions) {
  return h("div", { class: "heading headline" }, h("h1", {}, title), actions);
}

export function row(cells, attributes) {
  const cell = (content) => (content?.matches?.("td, th") ? content : h("td", {}, content));
  return h("tr", attributes, cells.map(cell));
}

/** A heading is a `th` or its content, and a row is a `tr` or the contents of its cells. */
export function table(headings, rows, attributes) {
  const heading = (content) => (content?.matches?.("th") ? content : h("th", { scope: "col" }, content));
  const body = rows.map((cells) => (Array.isArray(cells) ? row(cells) : cells));
  return h("table", attributes, h("thead", {}, h("tr", {}, headings.map(heading))), h("tbody", {}, body));
}

/** Text for screen readers alone. */
export function unseen(text) {
  return h("span", { class: "unseen" }, text);
}

/** Leaves unchanged text alone, so that screen readers do not repeat it and a selection stays. */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export function setItems(list, texts) {
  if (list.textContent !== texts.join("")) list.replaceChildren(...texts.map((text) => h("li", {}, text)));
}

/** Wraps a function that draws, so that it is called only with data that differ from the last. */
export function whenChanged(draw) {
  let drawn;
  return (data) => {
    const text = JSON.stringify(data);
    if (text !== drawn) draw(data);
    drawn = text;
  };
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

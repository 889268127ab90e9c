// The addresses of the page's views. Following one never leaves the page, so a lease lasts through all of them.

import { withQuery } from "./api.js";
import { h } from "./dom.js";

export function address(view, parameters) {
  return `#${withQuery(view, parameters)}`;
}

export function link(label, view, parameters, style) {
  return h("a", { href: address(view, parameters), class: style }, label);
}

export function go(view, parameters) {
  location.hash = address(view, parameters);
}

/** Notes the state of a view in the address, for a reload and for the way back, and shows nothing anew. */
export function keep(view, parameters) {
  history.replaceState(null, "", address(view, parameters));
}

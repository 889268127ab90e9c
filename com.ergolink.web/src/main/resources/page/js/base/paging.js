// Long lists, a page at a time.

import { request } from "./api.js";
import { button, h } from "./dom.js";
import { textInput } from "./forms.js";
import { t } from "./words.js";

export const PAGE_SIZE = 20;

/** The `items` of one page, and the `total` on all pages. */
export async function getPage(path) {
  const response = await request("GET", path);
  return { items: await response.json(), total: Number(response.headers.get("Total-Count")) };
}

export function searchInput(label, value, search) {
  const input = ({ target }) => search(target.value.trim());
  return textInput("q", { class: "search", placeholder: label, "aria-label": label, maxlength: 200, value, input });
}

/** Nothing, if all fits on one page. `turn` gets the offset of another. */
export function pager(offset, total, turn) {
  if (total <= PAGE_SIZE && offset === 0) return null;
  const last = Math.min(total, offset + PAGE_SIZE);
  return h(
    "div",
    { class: "pager" },
    h(
      "span",
      { role: "status" },
      t("{first} to {last} of {total}", { first: Math.min(offset + 1, last), last, total }),
    ),
    button(t("Previous page"), () => turn(Math.max(0, offset - PAGE_SIZE)), "", {
      disabled: offset === 0,
      "data-key": "previous",
    }),
    button(t("Next page"), () => turn(last), "", { disabled: last >= total, "data-key": "next" }),
  );
}

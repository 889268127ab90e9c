// Calls to the server, with this tab's token.

const TOKEN = "ergolink.token";
const DOWNLOAD_START_MS = 60000;

// A browser opens only six connections to a host. What steers or watches a machine goes at once. Searches, results
// and the like take turns, so that however slow they are, they leave connections for STOP and the keep-alives.
const PROMPT = /^(stop|overview|sessions|checks|devices\/[^/]+\/stop)/;
const MOST_PATIENT_CALLS = 2;
const queue = [];
let patientCalls = 0;

/** A call failed. The status is 0 if the server was not reached. */
export class ApiError extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Takes a token, or a whole link that holds one. */
export function useToken(text) {
  sessionStorage.setItem(TOKEN, new URLSearchParams(text.split("#")[1]).get("token") ?? text.trim());
}

/** The token leaves the address bar, which anyone in the room can read. */
function adoptLink() {
  if (location.hash.startsWith("#token=")) {
    useToken(location.hash);
    history.replaceState(null, "", "#live");
  }
}

adoptLink();
addEventListener("hashchange", adoptLink);

/** The response, if it is a success. `json` or `body` is sent, and `key` is a session's. */
export async function request(method, path, options) {
  if (PROMPT.test(path)) return call(method, path, options);
  if (patientCalls < MOST_PATIENT_CALLS) patientCalls++;
  else await new Promise((resolve) => queue.push(resolve));
  try {
    return await call(method, path, options);
  } finally {
    if (queue.length > 0) queue.shift()();
    else patientCalls--;
  }
}

async function call(method, path, { json, body, key, ...options } = {}) {
  const headers = { Authorization: `Bearer ${sessionStorage.getItem(TOKEN) ?? ""}` };
  if (key) headers["Ergolink-Key"] = key;
  if (json) headers["Content-Type"] = "application/json";
  let response;
  try {
    response = await fetch(`api/${path}`, { method, headers, body: json ? JSON.stringify(json) : body, ...options });
  } catch {
    throw new ApiError(0, "the server does not answer");
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new ApiError(response.status, problem.error ?? `the server answered ${response.status}`);
  }
  return response;
}

export async function get(path, options) {
  return (await request("GET", path, options)).json();
}

export async function send(method, path, options) {
  const response = await request(method, path, options);
  return response.status === 204 ? null : response.json();
}

export function post(path, options) {
  return send("POST", path, options);
}

/** A path with a query, without the parameters that are undefined or empty. */
export function withQuery(path, parameters = {}) {
  const given = Object.entries(parameters).filter(([, value]) => value != null && value !== "");
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

export function recordingPath(name, rest = "") {
  return `recordings/${encodeURIComponent(name)}${rest}`;
}

/** Hands an answer to the browser as a file. */
export async function download(path, fileName) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await request("GET", path)).blob());
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MS);
}

/**
 * Wraps a question that is asked again and again, as at each keystroke. One is on its way at a time, and an answer
 * that a later question has overtaken is dropped.
 */
export function newestOnly(ask, show, fail) {
  let asked = 0;
  let turn = Promise.resolve();
  return () => {
    const mine = ++asked;
    turn = turn.then(async () => {
      try {
        const answer = mine === asked ? await ask() : null;
        if (mine === asked) show(answer);
      } catch (error) {
        if (mine === asked) fail(error);
      }
    });
    return turn;
  };
}

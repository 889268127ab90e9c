// Calls to the server, with this tab's token.

const TOKEN = "ergolink.token";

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
export async function request(method, path, { json, body, key, ...options } = {}) {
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

export async function post(path, options) {
  const response = await request("POST", path, options);
  return response.status === 204 ? null : response.json();
}

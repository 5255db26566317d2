// Posts the form in the background.

const PATIENCE_MS = 30_000;
const ANSWERS = [200, 409, 422];

export class NoAnswer extends Error {}

// Signing in again in another tab renews the token, and the work in this one must still save.
export function renewToken(form) {
  const token = document.cookie.match(/(?:^|; )ec6web_csrf=([^;]+)/)?.[1];
  if (token) form.elements.csrfmiddlewaretoken.value = token;
}

export async function post(url, form) {
  renewToken(form);
  const request = { method: "POST", body: new URLSearchParams(new FormData(form)), headers: { Accept: "application/json" } };
  let response;
  try {
    response = await fetch(url, { ...request, redirect: "manual", signal: AbortSignal.timeout(PATIENCE_MS) });
    if (ANSWERS.includes(response.status)) return { status: response.status, ...(await response.json()) };
  } catch {
    throw new NoAnswer("The server did not answer. What you typed is still here.");
  }
  if (response.type === "opaqueredirect" || response.status === 403) {
    throw new NoAnswer("You are signed out, or may no longer edit. Sign in from another tab: what you typed is still here.");
  }
  if (response.status === 404) throw new NoAnswer("This member or its project has been deleted. What you typed is still here.");
  throw new NoAnswer(`The server failed (${response.status}). What you typed is still here.`);
}

// While a member is being analysed, reads the page again and renews the parts that show verdicts, and nothing else.

const EVERY_MS = 2500;
const PARTS = "[data-live], [data-part]";

const nameOf = (part) => part.dataset.live ?? part.dataset.part;
const isWaiting = () => document.querySelector(".status.analysing") !== null;

async function renew() {
  const response = await fetch(location.href, { redirect: "manual" });
  if (!response.ok) return false;
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const fresh = new Map([...page.querySelectorAll(PARTS)].map((part) => [nameOf(part), part]));
  for (const part of document.querySelectorAll(PARTS)) {
    const next = fresh.get(nameOf(part));
    if (next && next.innerHTML !== part.innerHTML) part.replaceChildren(...next.childNodes);
  }
  return page.querySelector(".status.analysing") !== null;
}

while (isWaiting()) {
  await new Promise((resolve) => setTimeout(resolve, EVERY_MS));
  if (document.hidden || (await renew().catch(() => false))) continue;
  // What is left is a member that the page no longer lists, or a server that does not answer.
  for (const status of document.querySelectorAll(".status.analysing")) {
    Object.assign(status, { className: "status unanalysed", textContent: "Reload to see" });
  }
}

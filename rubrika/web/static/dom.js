// What the pages' scripts share. Text enters a page only as text nodes, never as markup.

export const byId = (id) => document.getElementById(id);

/** An element with properties and children; children that are null, false or "" are left out. */
export function h(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.flat().filter(Boolean));
  return element;
}

/** Status 0 means that the service did not answer. */
export class Refusal extends Error {
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

/** The JSON answer to a call, or null when it has none. Throws a `Refusal`. */
export async function call(url, { method = "GET", body } = {}) {
  const headers = body ? { "Content-Type": "application/json" } : {};
  const response = await fetch(url, { method, headers, body: JSON.stringify(body) }).catch(() => {
    throw new Refusal(0, "");
  });
  const answer = await response.json().catch(() => null);
  if (!response.ok) throw new Refusal(response.status, answer?.detail ?? "");
  return answer;
}

/** Says in Russian what failed, with the service's own words beneath. */
export function failure(refusal, summary) {
  const text = refusal.status === 0 ? "Сервис не отвечает. Проверьте, запущен ли он." : summary;
  return h("p", { className: "notice error", role: "alert" },
    text, refusal.message && h("small", { lang: "en" }, refusal.message));
}

const PLURALS = new Intl.PluralRules("ru");

/** «1 рубрика», «2 рубрики», «5 рубрик». */
export function count(number, one, few, many) {
  return `${number.toLocaleString("ru")} ${{ one, few }[PLURALS.select(number)] ?? many}`;
}

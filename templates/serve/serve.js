// The server works everything out and renders whole screens. This script sends what is typed and pressed, and has
// renewing.js put the answer in place.
"use strict";

const state = document.body.dataset;
const TYPING_PAUSE = 350;
const typed = new Map(); // The fields and small tables whose text has not been sent yet, each with its timer.
let queue = Promise.resolve();
let waiting = 0;
let staying = false; // Whether the next unload only goes to another screen.

// Requests go one after another, so that an answer never overtakes an edit.
function inTurn(task) {
  waiting += 1;
  byId("main").ariaBusy = "true";
  queue = queue.then(task).catch(() => { byId("offline").hidden = false; }).finally(() => {
    waiting -= 1;
    byId("main").ariaBusy = String(waiting > 0);
  });
  return queue;
}

function go(address) {
  staying = true;
  location.assign(address);
}

// What is being typed stays as it is, unless the server has `refilled` it, as after a paste.
async function show(asked, options, refilled) {
  const answer = await fetch(asked, options);
  const fresh = parse(await answer.text());
  const address = new URL(answer.url);
  address.searchParams.delete("quick");
  // Another tab may have changed the language. To load this one anew would lose the next keys, or the box that they are for.
  const translated = fresh.documentElement.lang !== document.documentElement.lang;
  if (fresh.body.dataset.screen !== state.screen || (translated && !document.activeElement.matches("input, select"))) {
    sessionStorage.messages = fresh.getElementById("messages")?.textContent.trim() ?? "";
    return go(address);
  }
  history.replaceState(null, "", address);
  const afterEdit = options?.method === "POST";
  renew(fresh, (box) => typed.has(box) || waiting > 1 || (afterEdit && !refilled && isTypedIn(box)));
  offerFields();
  complete();
  document.dispatchEvent(new CustomEvent("renewed", { detail: { fresh, afterEdit } }));
}

function post(address, values, refilled) {
  const body = new URLSearchParams(values);
  body.set("edition", state.edition);
  return show(address, { method: "POST", body }, refilled);
}

// Fixes, and the verdict on a large bill, take longer than one joint's checks. They come when the typing stops.
function complete() {
  if (!byId("status")) return;
  clearTimeout(complete.timer);
  complete.timer = setTimeout(async () => {
    if (waiting || [...typed.values()].some(Boolean)) return complete();
    const [{ version }, { search }] = [state, location];
    const fetched = async (path) => {
      const answer = await fetch(`${path}${search}&later=1`).catch(() => null);
      const text = answer?.ok && !answer.redirected && (await answer.text());
      return version === state.version && search === location.search && !waiting && text && parse(text);
    };
    const whole = state.quick && (await fetched(location.pathname));
    if (whole) {
      whole.getElementById("messages").remove();
      whole.body.dataset.version = version;
      renew(whole, (box) => typed.has(box) || isTypedIn(box));
    }
    const status = await fetched("/status");
    if (status) byId("status").replaceChildren(...status.body.childNodes);
    byId("status").classList.toggle("stale", !status);
  }, 200);
}

// Without a pause, the text waits until its box is left.
function willSend(box, pause) {
  clearTimeout(typed.get(box));
  typed.set(box, pause ? setTimeout(() => send(box), TYPING_PAUSE) : 0);
}

function send(box, more) {
  if (!typed.has(box) && !more) return;
  clearTimeout(typed.get(box));
  typed.delete(box);
  const { action, unit, rows } = box.dataset;
  const cells = (row) => [...row.querySelectorAll("input")].map((cell) => cell.value.trim()).join("\t");
  const values = rows
    ? { field: rows, rows: [...box.tBodies[0].rows].map(cells).join("\n") }
    : { field: box.name, value: box.value, ...(unit === undefined ? {} : { unit }) };
  byId("status")?.classList.add("stale");
  inTurn(() => post(action ?? byId("fields").getAttribute("action"), { ...values, ...more }, Boolean(more)));
}

function settled() {
  [...typed.keys()].forEach((box) => send(box));
  return queue;
}

function showAfterEdits(address) {
  settled();
  inTurn(() => show(address));
}

// The list of fields is long, so the server sends it once for each table.
function offerFields() {
  for (const select of document.querySelectorAll("select[data-options]")) {
    select.append(byId(select.dataset.options).content.cloneNode(true));
    delete select.dataset.options;
  }
}

function choose(select) {
  const body = new URLSearchParams(new FormData(select.form));
  if (select.name === "field") body.delete("unit");
  else if (!body.get("field")) body.set("field", select.form.elements.field.options[0].dataset.field);
  inTurn(() => show("/column", { method: "POST", body }));
}

function showWith(values) {
  const asked = new URLSearchParams(location.search);
  for (const [name, value] of values) value ? asked.set(name, value) : asked.delete(name);
  inTurn(() => show(`/?${asked}`));
}

function filter() {
  clearTimeout(filter.timer);
  filter.timer = setTimeout(() => showWith([...new FormData(byId("filters")), ["joints"], ["findings"]]), 150);
}

function tick(box) {
  if (box.id === "tick-all") document.querySelectorAll("[name=joint]").forEach((one) => { one.checked = box.checked; });
  else byId("tick-all").checked = false;
}

function askForWaiver({ dataset }) {
  const form = byId("waiver").querySelector("form");
  form.setAttribute("action", dataset.action);
  form.elements.rule.value = dataset.waives;
  form.elements.reason.value = "";
  Object.assign(form.elements.up_to, { value: dataset.upTo, min: dataset.upTo, disabled: !dataset.upTo });
  byId("waiver-limit").hidden = !dataset.upTo;
  byId("waiver-unlimited").hidden = Boolean(dataset.upTo);
  byId("waiver-about").textContent = dataset.about;
  byId("waiver").showModal();
}

function upload(input) {
  const { largest, tooLarge } = byId("dropped").dataset;
  if ([...input.files].reduce((sum, file) => sum + file.size, 0) > Number(largest)) say(tooLarge);
  else if (input.files.length) input.form.requestSubmit();
}

function say(text) {
  const message = Object.assign(document.createElement("p"), { id: "notice", className: "message warning", textContent: text });
  byId("messages").replaceChildren(message);
}

// A refusal comes as a screen, and a file as an attachment.
async function download(link) {
  link.ariaBusy = "true";
  const answer = await fetch(link.href, { redirect: "manual" });
  const names = answer.headers.get("Content-Disposition");
  if (names) {
    const [, encoded] = names.match(/filename\*=UTF-8''([^;]+)/) ?? [];
    const name = encoded ? decodeURIComponent(encoded) : names.match(/filename="?([^";]+)/)[1];
    const href = URL.createObjectURL(await answer.blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  }
  link.ariaBusy = "false";
  await show(location.href);
}

document.addEventListener("input", ({ target, isComposing }) => {
  if (target.form?.id === "filters") filter();
  else if (target.matches("#fields [name], [data-action]")) willSend(target, !isComposing && !("whole" in target.dataset));
});

document.addEventListener("compositionend", ({ target }) => target.dispatchEvent(new Event("input", { bubbles: true })));

document.addEventListener("change", ({ target }) => {
  if (target.type === "file") upload(target);
  else if (target.matches("[data-goes]")) showAfterEdits(target.value);
  else if (target.id === "change") showWith([["change", target.value]]);
  else if (target.matches("#tick-all, [name=joint]")) tick(target);
  else if (target.closest(".choice")) choose(target);
  else send(target);
});

document.addEventListener("submit", async (event) => {
  const { target: form, submitter } = event;
  event.preventDefault();
  if (form.matches("[data-stays]")) return;
  if ("inPlace" in form.dataset) {
    const [address, values] = [form.getAttribute("action"), [...new FormData(form, submitter)]];
    form.closest("dialog")?.close();
    settled();
    return inTurn(() => post(address, values));
  }
  const pressed = submitter?.name ? { name: submitter.name, value: submitter.value } : null;
  await settled();
  if ("replaces" in form.dataset && state.unsaved && !confirm(state.unsaved)) return form.reset();
  // An edit that was still on its way may have renewed the form since it was pressed.
  if (!form.isConnected) document.body.append(Object.assign(form, { hidden: true }));
  if (pressed) form.append(Object.assign(document.createElement("input"), { type: "hidden", ...pressed }));
  if (form.elements.confirmed) form.elements.confirmed.value = "1";
  staying = true;
  document.body.ariaBusy = "true";
  form.submit();
});

document.addEventListener("click", (event) => {
  const control = event.target.closest("button, input, select, label, td:has(> input)");
  if (control?.dataset.waives) askForWaiver(control);
  if (control?.matches("[data-closes]")) control.closest("dialog").close();
  const inRow = control ? null : event.target.closest("tr")?.querySelector(".opens");
  const link = event.target.closest("a[href]") ?? (getSelection().isCollapsed ? inRow : null);
  if (!link || link.matches(".skip") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  if (link.dataset.field) goToField(link.dataset.field);
  else if ("inPlace" in link.dataset) showAfterEdits(link.href);
  else if ("download" in link.dataset) settled().then(() => inTurn(() => download(link)));
  else settled().then(() => go(link.href));
});

document.addEventListener("keydown", (event) => {
  const typing = event.target.matches("input:not([type=checkbox]), textarea");
  const shortcut = !typing && (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  if (event.key === "/" && !typing) {
    event.preventDefault();
    (byId("search") ?? byId("find-field"))?.focus();
  } else if (shortcut === "y" || (shortcut === "z" && event.shiftKey)) byId("redo").click();
  else if (shortcut === "z") byId("undo").click();
  else if (event.key === "Enter") send(event.target);
});

for (const name of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    byId("veil").hidden = name !== "dragover";
    if (name !== "drop") return;
    byId("dropped").elements.files.files = event.dataTransfer.files;
    upload(byId("dropped").elements.files);
  });
}

addEventListener("beforeunload", (event) => {
  if (!staying && (state.unsaved || typed.size)) event.preventDefault();
});

async function watch() {
  try {
    if (!waiting && !staying && !typed.size) {
      const { version } = await (await fetch("/state")).json();
      byId("offline").hidden = true;
      if (String(version) !== state.version && !waiting && !staying && !typed.size) await inTurn(() => show(location.href));
    }
  } catch {
    byId("offline").hidden = staying;
  }
  setTimeout(watch, 1000);
}

addEventListener("pageshow", () => { staying = false; document.body.ariaBusy = "false"; });
if (new URLSearchParams(location.search).has("token")) history.replaceState(null, "", location.pathname);
if (sessionStorage.messages && !byId("messages").children.length) say(sessionStorage.messages);
delete sessionStorage.messages;
// On a busy computer a screen can be typed in before this script has arrived. A box drops the line breaks of its text.
for (const box of document.querySelectorAll("input[autocomplete=off]:not([type=checkbox])")) {
  if (box.value !== box.defaultValue.replace(/[\r\n]/g, "")) box.dispatchEvent(new Event("input", { bubbles: true }));
}
offerFields();
complete();
setTimeout(watch, 1000);

// Puts the parts of an answer that are marked data-live in place, changing only what differs, so that the focus,
// the scrolling and what is being typed all stay.
"use strict";

const byId = (id) => document.getElementById(id);
const parse = (text) => new DOMParser().parseFromString(text, "text/html");
const isTypedIn = (box) => !box.options && box.contains(document.activeElement);

// `inUse` says which boxes and small tables keep their text.
function renew(fresh, inUse) {
  const focused = document.activeElement.id;
  const pointedAt = document.querySelector("#topics .findable:hover input, #topics .findable:hover select");
  const top = pointedAt?.getBoundingClientRect().top;
  Object.assign(document.body.dataset, fresh.body.dataset);
  byId("fields")?.setAttribute("action", fresh.getElementById("fields").getAttribute("action"));
  for (const part of fresh.querySelectorAll("[data-live]")) if (byId(part.id)) morph(byId(part.id), part, inUse);
  if (focused && document.activeElement === document.body) byId(focused)?.focus({ preventScroll: true });
  if (pointedAt?.offsetParent) holdAt(pointedAt, top, byId("topics"));
}

// Remarks and fields come and go with an answer. The box under the pointer stays there, or the next click would hit another.
function holdAt(box, top, list) {
  const moved = () => box.getBoundingClientRect().top - top;
  list.style.paddingTop = "";
  list.scrollTop += moved();
  if (moved() < -1) list.style.paddingTop = `${-moved()}px`;
}

// A part marked data-later is not in this answer. Until it comes, the old one is dimmed and cannot be used.
// A box marked data-own holds a choice that the server knows nothing of.
function morph(old, fresh, inUse) {
  if (old.nodeType !== Node.ELEMENT_NODE) return void (old.nodeValue = fresh.nodeValue);
  if ("later" in fresh.dataset) return void (old.inert = true);
  const isBox = old.matches("input, select");
  const kept = (isBox || "rows" in old.dataset) && ("own" in old.dataset || inUse(old));
  const [before, after] = [old.value, fresh.value];
  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const wanted = fresh.getAttribute(name);
    if (name === "open" || wanted === old.getAttribute(name) || (kept && name === "value")) continue;
    if (wanted === null) old.removeAttribute(name);
    else old.setAttribute(name, wanted);
  }
  if (kept) return;
  morphChildren(old, [...fresh.childNodes], inUse);
  if (isBox && old.type !== "file" && (before !== after || old.options)) old.value = after;
}

function morphChildren(parent, wanted, inUse) {
  let next = parent.firstChild;
  for (const fresh of wanted) {
    const named = fresh.id && byId(fresh.id);
    // What stands before an element that stays is gone. To move the element instead would lose its focus.
    while (named?.parentNode === parent && next && next !== named) [next] = [next.nextSibling, next.remove()];
    if (next?.nodeName === fresh.nodeName && next.id === fresh.id) {
      morph(next, fresh, inUse);
      next = next.nextSibling;
    } else parent.insertBefore(fresh, next);
  }
  while (next) [next] = [next.nextSibling, next.remove()];
}

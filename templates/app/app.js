// The server draws every page. This script sends it each change, and brings the open page in line with its answer.
"use strict";

const POLL = 400; // milliseconds between two looks at work that is running
const PAUSE = 120; // milliseconds without a keystroke, after which the rest of a page is drawn
const KEPT = ["open", "tabindex"]; // attributes that the user or this script sets
// What the server has not yet confirmed is also kept by the browser, so that a reload cannot lose it.
const unsent = new Map(JSON.parse(sessionStorage.getItem("unsent") ?? "[]"));
let sending = Promise.resolve();
let changes = 0;
let isDrawing = false;
let isStale = false;
let isTyping = false;
let timer;
let wanted = location.hash; // A place that is not on the page yet, since its work is still running.

const element = (id) => document.getElementById(id);
const remember = () => sessionStorage.setItem("unsent", JSON.stringify([...unsent]));

function post(entries, headers) {
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return fetch(location.href, { method: "POST", body, headers });
}

// Stores what is unsent, and then `extra`, which is an action or a file. These requests never overtake each other.
function send(...extra) {
  changes += 1;
  document.documentElement.dataset.pending = "all";
  clearTimeout(timer);
  sending = sending.then(async () => {
    const sent = [...unsent];
    if (!sent.length && !extra.length) return;
    const response = await post([...sent, ...extra]).catch(() => null);
    if (!response?.ok) return void (element("offline").hidden = false);
    for (const [name, value] of sent) if (unsent.get(name) === value) unsent.delete(name);
    remember();
  });
  draw();
  return sending;
}

function change(name, value) {
  unsent.set(name, value);
  remember();
  send();
}

async function draw() {
  isStale = true;
  if (isDrawing) return;
  isDrawing = true;
  while (isStale) {
    // A keystroke first gets a preview with only the verdict. What that leaves out is marked `data-later`.
    const isPreview = isTyping;
    for (let waited; !isPreview && waited !== sending; ) await (waited = sending);
    isStale = isTyping = false;
    const before = changes;
    const response = await (isPreview ? post(unsent, { "X-Preview": "yes" }) : fetch(location.href)).catch(() => null);
    if (response?.status === 500) location.reload(); // That page names the fault.
    if (!response?.ok) element("offline").hidden = false;
    else show(await response.text(), before, isPreview);
  }
  isDrawing = false;
  settle();
}

function show(text, before, isPreview) {
  const page = new DOMParser().parseFromString(text, "text/html");
  const isCurrent = before === changes && (isPreview || !unsent.size);
  const focused = document.activeElement;
  document.title = page.title;
  if (!isPreview) document.documentElement.lang = page.documentElement.lang;
  morph(document.body, page.body, isCurrent);
  if (document.activeElement !== focused) refocus(focused);
  if (!isCurrent) return;
  if (isPreview) document.documentElement.dataset.pending = "notes";
  else delete document.documentElement.dataset.pending;
  element("offline").hidden = true;
}

// Changes `old` in place, so that focus, scrolling and open sections stay, and the pictures can move.
function morph(old, fresh, isCurrent) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.matches("noscript, #offline, #too-large") || "later" in fresh.dataset) return;
  for (const { name, value } of fresh.attributes) if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name) && !KEPT.includes(name)) old.removeAttribute(name);
  const shown = { value: fresh.value, checked: fresh.checked, typed: old.value };
  let next = old.firstChild;
  for (const child of [...fresh.childNodes]) {
    const match = counterpart(next, child);
    while (match && next !== match) [next] = [next.nextSibling, next.remove()];
    if (match) {
      next = match.nextSibling;
      morph(match, child, isCurrent);
    } else old.insertBefore(child, next);
  }
  while (next) [next] = [next.nextSibling, next.remove()];
  if (old.matches("[type=checkbox], [type=radio]")) {
    if (isCurrent) old.checked = shown.checked;
  } else if (old.matches("input:not([type=file]), select, textarea")) {
    // An answer that is older than the last keystroke must not undo that keystroke.
    const value = isCurrent ? shown.value : shown.typed;
    if (old.value !== value) old.value = value;
  }
}

function counterpart(next, child) {
  const isAlike = (node) => node.nodeName === child.nodeName && (node.id ?? "") === (child.id ?? "");
  if (!child.id) return next && isAlike(next) ? next : null;
  for (let node = next; node; node = node.nextSibling) if (isAlike(node)) return node;
  return null;
}

function refocus(lost) {
  const twin = [...document.getElementsByName(lost.name ?? "")].find((each) => each.value === lost.value);
  const target = twin ?? element(lost.id) ?? element("result") ?? element("main");
  reveal(target);
  focus(target, !twin);
}

function focus(target, preventScroll) {
  if (target.tabIndex < 0) target.tabIndex = -1;
  target.focus({ preventScroll });
}

function reveal(target) {
  for (let folded = target.closest("details"); folded; folded = folded.parentElement.closest("details")) folded.open = true;
}

function settle() {
  const place = wanted && element(decodeURIComponent(wanted.slice(1)));
  if (place) {
    wanted = "";
    reveal(place);
    place.scrollIntoView({ block: "center" });
    focus(place, true);
  }
  // What scrolls sideways must be within reach of the keyboard.
  for (const wide of document.querySelectorAll(".scroll, .equation")) if (wide.scrollWidth > wide.clientWidth) wide.tabIndex = 0;
  for (const file of document.querySelectorAll("[data-fetch]")) {
    if (!sessionStorage.getItem(file.dataset.fetch)) file.click();
    sessionStorage.setItem(file.dataset.fetch, "fetched");
  }
  clearTimeout(timer);
  if (!element("offline").hidden) return;
  if (isDrawing) return;
  if (document.documentElement.dataset.pending === "notes") timer = setTimeout(draw, PAUSE);
  else if ("working" in document.body.dataset) timer = setTimeout(draw, POLL);
}

function upload(input, file) {
  // The request also holds the file's name and the form's boundaries.
  isTyping = false;
  const fits = file.size < Number(document.body.dataset.maxUpload) - 10000;
  element("too-large").hidden = fits;
  if (fits) send([input.name, file]).then(() => (input.value = ""));
}

addEventListener("input", ({ target }) => {
  isTyping = target.matches("[data-quick] #form :is(input:not([type]), textarea)");
  if (target.type === "file") target.files[0] && upload(target, target.files[0]);
  else if (target.name) change(target.name, target.type === "checkbox" && !target.checked ? "" : target.value);
});

addEventListener("click", (event) => {
  const button = event.target.closest("button[name]");
  const link = event.target.closest("a[href]");
  isTyping &&= !button;
  if (button?.name === "do") send(["do", button.value]);
  else if (button) change(button.name, button.value);
  else if (link && unsent.size && event.isTrusted) {
    event.preventDefault(); // The next page, or the saved file, must have the last keystroke too.
    sending.then(() => link.click());
  }
});

addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  const input = event.target.closest?.("input[type=file]") ?? document.querySelector("[data-drop]");
  if (file) event.preventDefault();
  if (file && input) upload(input, file);
});

// Another tab may have changed the tunnel.
addEventListener("focus", () => send());
// After the Back button, a browser may show old values. A reload may have overtaken the last keystroke.
const mayBeOld = performance.getEntriesByType("navigation")[0]?.type !== "navigate";
addEventListener("pageshow", ({ persisted }) => (persisted || mayBeOld) && send());
addEventListener("resize", settle);

if (location.search.includes("token=")) history.replaceState(null, "", location.pathname + location.hash);
if (unsent.size) send();
settle();

// The page of tally review. The server renders every part, and this swaps them in by id.
"use strict";
const $ = (selector, within = document) => within.querySelector(selector);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const FIELDS = ".editor *, input:not([type=checkbox]), select";
const editor = $("#editor-template").content.firstElementChild.cloneNode(true);
const fields = editor.elements;
const field = (name) => fields.namedItem(name);

let wanted = new URLSearchParams(location.search); // What this tab is to show.
let shownFor = ""; // The part and the names that the list was made for.
let editing = null; // The open editor's action, the id of what it follows, and its first text.
let cursor = null; // The id of the chosen line.
let ofCause = new Set();
let swapping = false;
let toastTimer;
const undoable = [];

// Requests go one at a time, so changes are saved in the order in which they were made.
let queue = Promise.resolve();
let waiting = 0;
function enqueue(task, quietly) {
  if (!quietly) document.body.ariaBusy = ++waiting > 0;
  queue = queue.then(task).catch(console.error).finally(() => {
    if (!quietly) document.body.ariaBusy = --waiting > 0;
  });
  return queue;
}

/** Answers with the response once its parts are swapped in, or throws the server's reason. */
async function ask(extra, change) {
  const viewpoint = wanted.get("part") + wanted.get("names");
  const askedFor = String(wanted);
  const query = new URLSearchParams([...wanted, ...Object.entries(extra)]);
  if (viewpoint === shownFor) query.set("have", $("#progress").dataset.version);
  const sent = change ? { method: "POST", body: new URLSearchParams(change) } : {};
  const response = await fetch("view?" + query, sent).catch(() => null);
  $("#offline").hidden = response !== null && response.status !== 403;
  if (!$("#offline").hidden) throw new Error("Tally is not answering.");
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  shownFor = viewpoint;
  return { response, show: () => text && swap(text, askedFor) };
}

const load = (extra = {}) => ask(extra).then((answer) => answer.show(), (error) => extra.poll || toast(error.message, "bad"));

/** Saves one change. Answers whether it was saved. */
function save(change, done, beforeShowing = () => {}) {
  const work = $("#main").dataset.work;
  const who = work && change.do !== "undo" ? " for " + $("#main h1").textContent : "";
  const member = $("#member")?.value ?? -1;
  return enqueue(async () => {
    try {
      const { response, show } = await ask({}, { work, member, ...change });
      const number = response.headers.get("Tally-Undo");
      if (number) undoable.push({ change: number, what: done + who });
      beforeShowing();
      show();
      toast(number || !change.text ? done + (number ? who : "") + "." : "Nothing changed: that was there already.", "good", number);
      return true;
    } catch (error) {
      toast("Not saved" + who + ". " + error.message, "bad");
      await load({ poll: true });
      return false;
    }
  });
}

const undo = ({ change, what }) => save({ do: "undo", change }, "Undone: " + what.replace(/^./, (it) => it.toLowerCase()));

function toast(text, look, canUndo) {
  const box = $("#toast");
  box.firstElementChild.textContent = text;
  box.className = look;
  box.hidden = false;
  $("button", box).hidden = !canUndo;
  clearTimeout(toastTimer);
  if (look !== "bad") toastTimer = setTimeout(() => (box.hidden = true), 5000);
}

/** Puts in the new parts. On the same page, it keeps all that the marker was in the middle of. */
function swap(html, askedFor) {
  const parts = document.createElement("template");
  parts.innerHTML = html;
  const same = $("#main", parts.content).dataset.work === $("#main").dataset.work;
  const focused = document.activeElement;
  const typed = all(".score").filter(isUnsaved);
  const opened = all("details[open]").map((it) => it.id);
  swapping = true;
  for (const part of [...parts.content.children]) {
    const old = document.getElementById(part.id);
    const scrolled = old.scrollTop;
    if (part.id !== "list" || !patchList(old, part)) old.replaceWith(part);
    if (part.id === "list") filter();
    if (scrolled && part.isConnected && (same || part.id === "list")) part.scrollTop = scrolled;
  }
  if (same) {
    opened.forEach((id) => document.getElementById(id)?.setAttribute("open", ""));
    for (const old of typed) {
      const box = document.getElementById(old.id) ?? old;
      Object.assign(box, { value: old.value, ariaInvalid: old.ariaInvalid });
      box.dataset.seen = seenIn(old);
    }
  }
  if (editing) (document.getElementById(editing.after) ?? $(".who")).after(editor);
  choose(same ? document.getElementById(cursor) : null, false);
  const again = focused.isConnected ? focused : same && focused.id && document.getElementById(focused.id);
  (again && again !== document.body ? again : $("#main")).focus({ preventScroll: true });
  if (again !== focused && again?.matches?.(".score") && !isUnsaved(again)) again.select();
  swapping = false;
  const work = $("#main").dataset.work;
  // The server picks a student when none was asked for, or that one has left the class.
  if (work && askedFor === String(wanted)) wanted.set("work", work);
  $("#to-students").ariaCurrent = work ? "page" : null;
  $("#to-causes").ariaCurrent = work ? null : "page";
  $("#list [aria-current]")?.removeAttribute("aria-current");
  const entry = $(`#list [data-work="${work}"]`);
  entry?.setAttribute("aria-current", "true");
  if (!same) entry?.scrollIntoView({ block: "nearest" });
}

/** Laying out a thousand entries again is slow, and a change is mostly to one. */
function patchList(old, list) {
  const entries = [...list.children];
  if (entries.length !== old.children.length) return false;
  [...old.children].forEach((was, i) => {
    const now = entries[i];
    const same = was.dataset.work === now.dataset.work && was.className === now.className && was.textContent === now.textContent;
    if (!same) was.replaceWith(now);
  });
  return true;
}

// Going from one student to another.

function go(changes) {
  if (!closeEditor()) return;
  for (const [name, value] of Object.entries({ member: null, ...changes })) {
    value === null ? wanted.delete(name) : wanted.set(name, value);
  }
  const target = "?" + wanted;
  history.pushState(null, "", target);
  // Of several quick steps, only the last is fetched.
  enqueue(() => target === location.search && load());
}

const open = (work) => go({ work, causes: null });
const isShown = () => !wanted.has("causes") && $("#main").dataset.work === wanted.get("work");

/** Opens the nearest entry of the list that fits, going round its end if asked to. */
function step(direction, selector, round) {
  const entries = direction > 0 ? all("#list li") : all("#list li").reverse();
  const here = entries.findIndex((it) => it.dataset.work === wanted.get("work"));
  const ahead = entries.slice(here + 1).concat(round && here > 0 ? entries.slice(0, here) : []);
  const next = ahead.find((it) => !it.hidden && it.matches(selector));
  if (next) open(next.dataset.work);
  else toast(round ? "Nobody else in this list is left." : "That is the end of the list.", "own");
}

function filter() {
  const words = folded($("#find").value).split(/\s+/).filter(Boolean);
  const show = $("#show").value;
  for (const entry of all("#list li")) {
    const picked = !show || (show === "cause" ? ofCause.has(entry.dataset.work) : entry.classList.contains(show));
    const names = words.length ? folded(entry.firstChild.textContent + " " + (entry.dataset.names ?? "")) : "";
    entry.hidden = !(picked && words.every((word) => names.includes(word)));
  }
}

function openFirst(show) {
  if (show !== undefined) [$("#show").value, $("#find").value] = [show, ""];
  filter();
  const first = $("#list li:not([hidden])");
  if (first) open(first.dataset.work);
}

function readViewpoint() {
  const parts = Math.max(1, $("#parts").valueAsNumber | 0);
  const part = Math.min(parts, Math.max(1, $("#part").valueAsNumber | 0));
  [$("#part").value, $("#parts").value] = [part, parts];
  return { part: part + "/" + parts, names: $("#hide-names").checked ? "hidden" : "shown" };
}

function followAddress() {
  wanted = new URLSearchParams(location.search);
  if (wanted.has("part")) [$("#part").value, $("#parts").value] = wanted.get("part").split("/");
  if (wanted.has("names")) $("#hide-names").checked = wanted.get("names") === "hidden";
  Object.entries(readViewpoint()).forEach(([name, value]) => wanted.set(name, value));
  enqueue(load);
}

// Lines and comments.

function choose(line, scroll = true) {
  $(".line.at")?.classList.remove("at");
  line?.classList.add("at");
  cursor = line?.id;
  if (scroll) line?.scrollIntoView({ block: "nearest" });
}

function moveCursor(direction, selector = ".line") {
  const lines = direction > 0 ? all(".line") : all(".line").reverse();
  const here = lines.findIndex((it) => it.id === cursor);
  const { top, bottom } = $("#main").getBoundingClientRect();
  const inSight = (it) => it.getBoundingClientRect().top >= top && it.getBoundingClientRect().bottom <= bottom;
  const next = here < 0 && selector === ".line" ? lines.find(inSight) : lines.slice(here + 1).find((it) => it.matches(selector));
  choose(next ?? (selector === ".line" ? lines[here] : null) ?? $(selector));
}

const exercises = () => all("[data-exercise]", editor).map((it) => it.value);
const wholeWork = () => (exercises().length === 1 ? exercises()[0] : "total");
const placeOf = (line) => (line ? { file: line.parentNode.dataset.file, line: line.dataset.line } : {});
const isWriting = () => editing !== null && !editing.sent;
const draft = () => ["text", "points", "item"].map((name) => field(name).value).join("\n");

function fill({ item = "", about, points = "", text = "" }) {
  Object.entries({ item, about, points, text }).forEach(([name, value]) => (field(name).value = value));
  field("points").readOnly = item !== "";
  field("text").placeholder = item ? "Anything to add" : "A comment, which the student will read";
  $(".chosen", editor).hidden = !item;
  $(".chosen .tag", editor).textContent = all(".reusable").find((it) => it.dataset.item === item)?.dataset.text;
  field("text").focus({ preventScroll: true });
}

function openEditor(after, action, values) {
  // A new comment follows a click on another line, with what was typed so far.
  const moving = isWriting() && editing.action.do === "add" && action.do === "add" && draft() !== editing.first;
  if (!moving && !closeEditor()) return;
  after.after(editor);
  all("[data-for]", editor).forEach((it) => (it.hidden = it.dataset.for !== action.do));
  field("everywhere").checked = false;
  field("beside").checked = values.beside;
  if (!moving) fill(values);
  else if (exercises().includes(field("about").value)) field("about").value = values.about;
  editing = { action, after: after.id, first: moving ? editing.first : draft() };
  field("text").focus({ preventScroll: true });
  editor.scrollIntoView({ block: "nearest" });
}

/** Answers whether it is closed. What was typed is dropped only when the marker says so. */
function closeEditor(drop) {
  if (isWriting() && !drop && draft() !== editing.first) {
    toast("Save or cancel your comment first.", "part");
    field("text").focus();
    return false;
  }
  editing = null;
  editor.remove();
  all(".reusable").forEach((it) => (it.hidden = false));
  return true;
}

function comment(line) {
  choose(line, false);
  const about = line?.parentNode.dataset.exercise ?? wholeWork();
  openEditor(line ?? $("#whole-work"), { do: "add", ...placeOf(line) }, { about });
}

/** With the editor open it is filled in. Otherwise the remark is given at once. */
function reuse({ item, about = "", points, text }) {
  const line = document.getElementById(cursor);
  const here = isWriting() ? field("about").value : line?.parentNode.dataset.exercise;
  const follows = !about || (!item && exercises().includes(about));
  const values = { item, about: (follows && here) || about || wholeWork(), points, text: item ? "" : text };
  const elsewhere = exercises().includes(values.about) && values.about !== here;
  if (isWriting()) fill(values);
  else if (isShown()) save({ do: "add", ...values, ...placeOf(elsewhere ? null : line) }, `Gave “${text}”`);
  else toast("Open a comment first, and this fills it in.", "own");
}

editor.addEventListener("submit", async (event) => {
  event.preventDefault();
  const mine = editing;
  if (mine.sent) return;
  mine.sent = true;
  const values = Object.fromEntries(new FormData(editor));
  $("#main").focus({ preventScroll: true });
  if (await save({ ...mine.action, ...values }, "Saved the comment", () => editing === mine && closeEditor(true))) return;
  mine.sent = false;
  if (editing === mine) field("text").focus();
  else $("#toast span").append(" You wrote: " + values.text);
});

// What is typed narrows the remarks on offer, for as long as any of them fits.
field("text").addEventListener("input", () => {
  const words = folded(field("text").value).split(/\s+/);
  const fitting = all(".reusable").filter((it) => words.every((word) => folded(it.dataset.text).includes(word)));
  all(".reusable").forEach((it) => (it.hidden = fitting.length > 0 && !fitting.includes(it)));
});

// Scores.

/** The score that the box had when the marker began to type. Another tab may have changed it since. */
const seenIn = (box) => box.dataset.sent ?? box.dataset.seen ?? box.defaultValue;
const isUnsaved = (box) => box.value !== (box.dataset.sent ?? box.defaultValue);

/** Answers false for a score that cannot be right, which stays in its box. */
function saveScore(box) {
  if (!isUnsaved(box)) return true;
  const { about, most } = box.dataset;
  const score = box.value;
  const points = Number(score.replace(",", "."));
  if (!(points >= 0 && points <= most) && !(about === "total" && /^\s*ex(cused)?\s*$/i.test(score))) {
    box.ariaInvalid = true;
    toast(`Not saved: ${about} takes a number from 0 to ${most}.`, "bad");
    return false;
  }
  const was = seenIn(box);
  box.dataset.sent = score;
  box.ariaInvalid = null;
  const work = $("#main").dataset.work;
  save({ do: "score", about, score, was }, score ? `Set ${about} to ${score}` : `Cleared ${about}`).then((saved) => {
    const now = $("#main").dataset.work === work && document.getElementById(box.id);
    if (saved || !now) return;
    delete now.dataset.sent;
    delete now.dataset.seen;
    Object.assign(now, { value: score, ariaInvalid: true });
  });
  return true;
}

function focusScore(box) {
  (box ?? $("#main")).focus({ preventScroll: !box });
  box?.select();
}

// What each button and key does.

const actions = {
  students: () => go({ causes: null }),
  causes: () => go({ causes: "" }),
  needy: () => openFirst("person"),
  help: () => $("#help").showModal(),
  next: () => step(1, "li"),
  previous: () => step(-1, "li"),
  "next-left": () => step(1, ".left, .person", true),
  "tick-off": () => {
    save({ do: "tick-off" }, "Ticked off");
    actions["next-left"]();
  },
  comment: () => comment(null),
  cancel: () => closeEditor(true) && $("#main").focus({ preventScroll: true }),
  unchoose: () => fill({ about: field("about").value, text: field("text").value }),
  reuse: (button) => reuse(button.dataset),
  edit: (button) => openEditor(button.closest("[id]"), { do: "edit", decision: button.dataset.decision }, button.dataset),
  remove: (button) => save({ do: "remove", decision: button.dataset.decision }, "Removed a decision"),
  settle: (button) => save({ do: "settle", note: button.dataset.note }, "Settled a note"),
  restore: () => save({ do: "restore" }, "Put back"),
  "let-go": () => save({ do: "let-go" }, "The file stays as it is"),
  undo: () => queue.then(() => (undoable.length ? undo(undoable.pop()) : toast("Nothing to undo.", "own"))),
  "comment-on-all": (button) => {
    const { cause, exercise, secret } = button.closest(".cause").dataset;
    openEditor(button.parentNode, { do: "add-to-all", cause, exercise }, { about: exercise, beside: secret === undefined });
  },
  "go-through": (button) => {
    const cause = button.closest(".cause");
    ofCause = new Set(all(".names a", cause).map((it) => new URL(it.href).searchParams.get("work")));
    Object.assign($("#show [value=cause]"), { hidden: false, textContent: $("h3", cause).textContent });
    openFirst("cause");
  },
};

const keys = {
  j: actions.next,
  k: actions.previous,
  n: actions["next-left"],
  u: actions.undo,
  "?": actions.help,
  "/": () => focusScore($("#find")),
};

const keysOnWork = {
  m: () => focusScore($(".box.part .mark") ?? $(".mark") ?? $(".score")),
  ArrowDown: () => moveCursor(1),
  ArrowUp: () => moveCursor(-1),
  f: () => moveCursor(1, ".blamed"),
  c: () => comment(document.getElementById(cursor)),
  d: () => $("[data-do=tick-off]")?.click(),
  Escape: () => choose(null),
};

function onKeyInField(event, box) {
  if (editor.contains(box)) {
    if (event.key === "Escape") return actions.cancel;
    if (event.key === "Enter" && !event.shiftKey && !box.matches("button")) return () => editor.requestSubmit();
  } else if (event.key === "Escape") {
    return () => {
      if (box.matches(".score")) Object.assign(box, { value: box.dataset.sent ?? box.defaultValue, ariaInvalid: null });
      focusScore(null);
    };
  } else if (event.key === "Enter" && box.matches(".score")) {
    const marks = all(".mark");
    return () => saveScore(box) && focusScore(marks.includes(box) ? marks[marks.indexOf(box) + 1] : null);
  } else if (event.key === "Enter" && box.id === "find") {
    return () => (openFirst(), (box.value = ""), filter(), focusScore(null));
  }
}

function actionFor(event, target) {
  if (target.matches(FIELDS)) return onKeyInField(event, target);
  const item = /^[1-9]$/.test(event.key) && $(`.reusable[data-key="${event.key}"]`);
  return keys[event.key] ?? (isShown() && (keysOnWork[event.key] ?? (item && !event.repeat && (() => item.click()))));
}

// Keys that are typed while a student is on the way are meant for that student, and wait for them.
const held = [];
const isOnTheWay = () => waiting > 0 && !wanted.has("causes") && !isShown();

function replay() {
  while (held.length && !isOnTheWay()) {
    const event = held.shift();
    const target = document.activeElement;
    const act = actionFor(event, target);
    if (act) act();
    else if (event.key.length === 1 && target.selectionStart != null) target.setRangeText(event.key, target.selectionStart, target.selectionEnd, "end");
  }
  if (held.length) queue.then(replay);
}

document.addEventListener("keydown", (event) => {
  if (event.isComposing || $("#help").open) return;
  const inField = event.target.matches(FIELDS);
  if (!inField && (event.ctrlKey || event.metaKey || event.altKey)) return;
  if (held.length || (!inField && isOnTheWay() && !["j", "k", "n"].includes(event.key))) {
    event.preventDefault();
    if (held.push(event) === 1) queue.then(replay);
    return;
  }
  const act = actionFor(event, event.target);
  if (act) {
    event.preventDefault();
    act();
  }
});

document.addEventListener("click", (event) => {
  const target = event.target.closest("[data-do], a[href^='?work='], #list li, .line, #toast");
  if (!target || event.ctrlKey || event.metaKey) return;
  if (target.dataset.do) {
    actions[target.dataset.do](target);
  } else if (target.id === "toast") {
    target.hidden = getSelection().isCollapsed;
  } else if (target.matches(".line")) {
    if (getSelection().isCollapsed && isShown()) comment(target);
  } else {
    event.preventDefault();
    open(target.dataset.work ?? new URL(target.href).searchParams.get("work"));
  }
});

document.addEventListener("change", ({ target }) => {
  if (target.id === "member") go({ member: target.value });
  else if (target.id === "hide-names") go(readViewpoint());
  else if (target.matches("#part, #parts")) go({ ...readViewpoint(), work: null });
  else if (target.id === "show") filter();
  if (target.matches("#member, #show")) focusScore(null);
});

document.addEventListener("focusout", ({ target }) => {
  if (!swapping && target.matches(".score") && !target.ariaInvalid) saveScore(target);
});
document.addEventListener("input", ({ target }) => (target.id === "find" ? filter() : (target.ariaInvalid = null)));
addEventListener("popstate", () => (closeEditor() ? followAddress() : history.pushState(null, "", "?" + wanted)));
addEventListener("beforeunload", (event) => {
  if (waiting > 0 || (editing && draft() !== editing.first) || all(".score").some(isUnsaved)) event.preventDefault();
});

// Another tab, a spreadsheet or a new run of tally grade may have changed things.
const poll = () => document.hidden || waiting > 0 || enqueue(() => load({ poll: true }), true);
addEventListener("focus", poll);
setInterval(poll, 3000);
followAddress();

// Whatever comes from a document or a style enters this page as text, never as markup.

const POLL_MILLIS = 150;
const SLOW_MILLIS = 400;
const byId = id => document.getElementById(id);
const page = byId("page");
const highlight = byId("highlight");

let shown = {};
let wanted = decodeURIComponent(location.hash.slice(1));
let file = "";
let scrollAfterLoad = null;
let pointedAt = null;
let kept = false;
// The page that a link has led to, which is on show before its document's state has come.
let followed = null;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function card(title, place, ...body) {
  const head = element("div", "title", element("b", "", title), element("span", "place", place));
  return element("div", "card", head, ...body);
}

function code(excerpt) {
  return element("pre", "", ...excerpt.lines.map((text, index) => {
    const number = excerpt.firstLine + index;
    const line = element("span", number === excerpt.marked ? "line marked" : "line", text);
    line.dataset.number = number;
    return line;
  }));
}

/** An excerpt up to the end of its first method, without the indent. */
function method(excerpt) {
  const indent = /^\s*/.exec(excerpt.lines[0])[0];
  const lines = excerpt.lines.map(line => line.startsWith(indent) ? line.slice(indent.length) : line);
  const last = lines.findIndex(line => /^(\S.*)?}$/.test(line));
  return { ...excerpt, lines: last < 0 ? lines : lines.slice(0, last + 1) };
}

function setupCard(setup) {
  const body = setup.source.lines.length > 0 ? code(method(setup.source)) : element("pre", "", setup.lpaths);
  return card(setup.name, setup.source.place, body);
}

function noteCards(notes) {
  return notes.map(note => element("div", "note", card(note.text, note.place)));
}

function section(heading, cards, ifNone) {
  if (cards.length === 0 && !ifNone) return [];
  return [element("h2", "", heading), ...(cards.length > 0 ? cards : [element("p", "hint", ifNone)])];
}

function fill(select, options, selected) {
  select.replaceChildren(...options.map(option => new Option(option, option, false, option === selected)));
}

function setStatus(text, mood) {
  byId("status").textContent = text;
  byId("status").className = mood;
}

function load(keepPlace) {
  // A load that is still under way has not yet gone back to the place.
  scrollAfterLoad = keepPlace ? scrollAfterLoad ?? [page.contentWindow.scrollX, page.contentWindow.scrollY] : null;
  page.contentWindow.location.replace(file ? "page/" + file.split("/").map(encodeURIComponent).join("/") : "about:blank");
}

function show(state) {
  const keepPlace = state.document === shown.document && state.files.includes(file);
  const isOnShow = state.files.includes(followed);
  shown = state;
  file = isOnShow ? followed : keepPlace ? file : state.files[0] ?? "";
  followed = null;
  fill(byId("documents"), state.documents, state.document);
  fill(byId("files"), state.files, file);
  byId("files").hidden = state.files.length < 2;

  const problem = state.problem;
  byId("problem").hidden = !problem;
  if (problem) {
    const places = problem.excerpts.map(excerpt => card("", excerpt.place, code(excerpt)));
    byId("problem").replaceChildren(element("h2", "", "This does not render"), element("pre", "", problem.message), ...places);
  }
  const compiler = state.messages ? [card("javac", "", element("pre", "", state.messages))] : [];
  byId("warnings").replaceChildren(...section("Warnings", [...compiler, ...noteCards(state.warnings)]));
  const count = state.unusedCount > 0 ? ` (${state.unusedCount})` : "";
  byId("unused").replaceChildren(...section("Text that reached no output" + count, noteCards(state.unused), state.files.length > 0 && "None."));
  if (!isOnShow && (!(problem || state.working) || !keepPlace)) load(keepPlace);
}

async function poll() {
  const asked = wanted;
  const slow = setTimeout(() => shown.working || setStatus("Working", "busy"), SLOW_MILLIS);
  try {
    const state = await (await fetch("state?" + encodeURIComponent(asked))).json();
    if (asked === wanted && state.version !== shown.version) show(state);
    if (state.working) setStatus(state.working, "busy");
    else setStatus(state.problem ? "Waiting for a fix" : "Up to date", state.problem ? "bad" : "");
  } catch {
    setStatus("The preview has stopped", "bad");
  }
  clearTimeout(slow);
  setTimeout(poll, POLL_MILLIS);
}

/** The call that wrote what is under the pointer, and the box of that. */
function find(event) {
  const inner = page.contentDocument;
  const text = inner.caretPositionFromPoint?.(event.clientX, event.clientY)?.offsetNode;
  const mark = text?.nodeType === Node.TEXT_NODE && text.previousSibling?.nodeType === Node.COMMENT_NODE
    ? /^xs (\d+)$/.exec(text.previousSibling.data) : null;
  const owner = event.target.closest?.("[data-xs]");
  if (mark && mark[1] !== owner?.dataset.xs) {
    const range = inner.createRange();
    range.selectNode(text);
    const isUnder = box => box.left <= event.clientX && event.clientX <= box.right && box.top <= event.clientY && event.clientY <= box.bottom;
    if ([...range.getClientRects()].some(isUnder)) return { call: mark[1], part: range };
  }
  return owner ? { call: owner.dataset.xs, part: owner } : null;
}

function drawHighlight() {
  highlight.hidden = !pointedAt;
  highlight.className = kept ? "kept" : "";
  if (pointedAt) {
    const box = pointedAt.part.getBoundingClientRect();
    Object.assign(highlight.style, { left: `${box.left}px`, top: `${box.top}px`, width: `${box.width}px`, height: `${box.height}px` });
  }
}

async function pointAt(found) {
  const isNew = found && found.call !== pointedAt?.call;
  pointedAt = found;
  drawHighlight();
  const answer = isNew && await fetch(`call?${found.call}&${encodeURIComponent(shown.document)}`);
  if (!answer?.ok) return;
  const call = await answer.json();
  if (pointedAt?.call !== found.call) return;
  const [winner, ...losers] = call.setups.map(setupCard);
  byId("call").replaceChildren(
    ...section("Written by", winner ? [winner] : [], "No setup selects this element, so its content is passed on."),
    ...section("Setups that lost", losers),
    ...section("From the XML", [card(call.path, call.place, element("pre", "", call.xml))]));
}

function choose(name) {
  wanted = name;
  history.replaceState(null, "", "#" + encodeURIComponent(wanted));
}

/** Turns to the document that a page is rendered from. */
async function follow(path) {
  const answer = await fetch("document?" + encodeURIComponent(path));
  if (!answer.ok) return;
  followed = path;
  choose(await answer.json());
}

page.addEventListener("load", () => {
  const inner = page.contentDocument;
  kept = false;
  pointAt(null);
  if (!inner) return;
  // A page without any CSS would touch the edge of its frame.
  if (inner.styleSheets.length === 0 && inner.body && !inner.body.hasAttribute("style")) inner.body.style = "margin: 1.5rem 2rem; line-height: 1.5";
  if (scrollAfterLoad) page.contentWindow.scrollTo({ left: scrollAfterLoad[0], top: scrollAfterLoad[1], behavior: "instant" });
  scrollAfterLoad = null;
  // A link in the page may have led to another of its files, or to another document's.
  const path = decodeURIComponent(inner.location.pathname).replace(/^\/(page\/)?/, "");
  if (shown.files?.includes(path)) byId("files").value = file = path;
  else if (inner.location.protocol !== "about:") follow(path);
  inner.addEventListener("mousemove", event => kept || pointAt(find(event)));
  inner.addEventListener("scroll", drawHighlight);
  inner.addEventListener("click", event => {
    const link = event.target.closest?.("a[href]");
    if (link && link.origin !== location.origin) event.preventDefault();
    kept = !kept;
    pointAt(find(event));
  });
});

byId("documents").addEventListener("change", event => choose(event.target.value));

byId("files").addEventListener("change", event => {
  file = event.target.value;
  load(false);
});

poll();

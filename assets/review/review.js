// Lets a reviewer walk through the menu, by turning between the pictures of the tour.
"use strict";

const byId = (id) => document.getElementById(id);
const tour = JSON.parse(byId("tour").textContent);
const KEYS = {
  ArrowUp: "up", ArrowDown: "down", ArrowLeft: "left", ArrowRight: "right",
  Enter: "ok", Escape: "back", Backspace: "back", m: "menu",
};

let language = tour.language;
// The open pages, with the shown one last: each a page, a screenful of it and a frame of that.
let trail = [];

const here = () => trail[trail.length - 1];
const translation = () => tour.pages[here().page].languages[language];
const frames = () => translation().screenfuls[here().screenful].frames;
const selected = () => frames()[here().frame].item;
const wrapped = (index, count) => (index + count) % count;

// Selects an item, and turns to a screenful that has it unless the shown one does.
function select(item) {
  const { screenfuls } = translation();
  for (const screenful of [here().screenful, ...screenfuls.keys()]) {
    const frame = screenfuls[screenful].frames.findIndex((own) => own.item === item);
    if (frame >= 0) {
      Object.assign(here(), { screenful, frame });
      return;
    }
  }
}

function visit(page) {
  trail.push({ page, screenful: 0, frame: 0 });
  select(tour.pages[page].opening);
}

// Opens a page as if from the first, so that Back has somewhere to go.
function jumpTo(page) {
  trail = [];
  visit(0);
  if (page > 0) visit(page);
}

const STEPS = {
  open: visit,
  back: () => trail.pop(),
  close: () => trail.splice(here() && tour.pages[here().page].popup ? -1 : 0),
  language: (target) => (language = target),
  nextLanguage: () => stepLanguage(1),
};

function stepLanguage(direction) {
  language = wrapped(language + direction, Math.max(tour.languages.length, 1));
}

function activate(item) {
  select(item);
  const { label, does } = translation().items[item];
  byId("status").textContent = `${label}: ${does}.`;
  for (const { kind, target } of tour.pages[here().page].steps[item]) STEPS[kind](target);
}

// The indices of the shown frames, grouped by the line that their items start on.
function lines() {
  const byTop = new Map();
  frames().forEach(({ spot }, index) => {
    const top = spot?.[1];
    byTop.set(top, [...(byTop.get(top) ?? []), index]);
  });
  return [...byTop.values()];
}

function moveSideways(direction) {
  const line = lines().find((own) => own.includes(here().frame));
  const steps = tour.pages[here().page].steps[selected()] ?? [];
  if (line.length === 1 && steps[0]?.kind === "nextLanguage") stepLanguage(direction);
  here().frame = line[wrapped(line.indexOf(here().frame) + direction, line.length)];
}

function moveVertically(direction) {
  const all = lines();
  const index = all.findIndex((line) => line.includes(here().frame));
  if (!all[index + direction] && translation().screenfuls.length > 1) {
    turnScreenful(direction);
  } else if (all.length === 1) {
    here().frame = wrapped(here().frame + direction, frames().length);
  } else {
    const line = all[wrapped(index + direction, all.length)];
    here().frame = line[Math.min(all[index].indexOf(here().frame), line.length - 1)];
  }
}

// The last screenful may repeat items of the one before, so this selects the first that is new.
function turnScreenful(direction) {
  const seen = frames().map(({ item }) => item);
  const next = here().screenful + direction;
  here().screenful = wrapped(next, translation().screenfuls.length);
  const order = [...frames().keys()];
  if (direction < 0) order.reverse();
  const isNew = (index) => next === here().screenful && !seen.includes(frames()[index].item);
  here().frame = order.find(isNew) ?? order[0];
}

function press(key) {
  if (!here()) {
    if (key === "menu" || key === "ok") visit(0);
  } else if (key === "menu") {
    STEPS.close();
  } else if (key === "back") {
    STEPS.back();
  } else if (key === "ok") {
    if (selected() !== null) activate(selected());
  } else if (key === "left" || key === "right") {
    moveSideways(key === "right" ? 1 : -1);
  } else {
    moveVertically(key === "down" ? 1 : -1);
  }
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Puts an element on the screen, in a box of the tour.
function placed(made, box) {
  ["left", "top", "width", "height"].forEach((side, index) => {
    made.style[side] = `${(100 * box[index]) / tour.screen[index % 2]}%`;
  });
  return made;
}

// Makes a handler that changes something, shows the result and gives the menu the keyboard.
function acting(change) {
  return (event) => {
    byId("status").textContent = "";
    change(event);
    draw();
    byId("screen").focus({ preventScroll: true });
  };
}

function drawScreen() {
  const { area, bands, ground } = frames()[here().frame];
  const band = (index) => element("img", { src: translation().bands[index], alt: "", decoding: "sync" });
  const spots = frames().filter(({ spot }) => spot).map(({ item, spot }) => {
    const title = translation().items[item].label;
    return placed(element("div", { className: "spot", title, onclick: acting(() => activate(item)) }), spot);
  });
  byId("screen").style.background = ground;
  byId("screen").replaceChildren(placed(element("div", {}, ...bands.map(band)), area), ...spots);
}

function drawItems() {
  const buttons = translation().items.map(({ label, does }, item) => {
    const properties = { ariaCurrent: item === selected(), onclick: acting(() => activate(item)) };
    return element("button", properties, element("bdi", {}, label), element("small", {}, does));
  });
  const list = byId("items");
  list.replaceChildren(...buttons);
  list.scrollTop = (buttons[selected()]?.offsetTop ?? 0) - list.clientHeight / 2;
}

function draw() {
  byId("language").selectedIndex = language;
  byId("page").selectedIndex = here()?.page ?? -1;
  byId("trail").textContent = trail.slice(-6).map(({ page }) => tour.pages[page].name).join(" › ");
  document.querySelector("#sheet .current")?.classList.remove("current");
  if (here()) {
    document.querySelector(`#sheet [data-page="${here().page}"]`).classList.add("current");
    drawScreen();
    drawItems();
  } else {
    const reopen = element("button", { onclick: acting(() => visit(0)) }, "Open it");
    byId("screen").style.background = "";
    byId("screen").replaceChildren(element("p", {}, "The menu is closed. ", reopen));
    byId("items").replaceChildren();
  }
}

function isPlayerInView() {
  const { top, bottom } = byId("screen").getBoundingClientRect();
  return bottom > 100 && innerHeight > top;
}

byId("screen").style.aspectRatio = tour.screen.join(" / ");
byId("page").append(...tour.pages.map(({ name }) => new Option(name)));
byId("page").onchange = acting(({ target }) => jumpTo(target.selectedIndex));
byId("language").append(...tour.languages.map((name) => new Option(name)));
byId("language").onchange = acting(({ target }) => (language = target.selectedIndex));
byId("language").parentElement.hidden = 2 > tour.languages.length;
byId("enlarge").onchange = ({ target }) => byId("sheet").classList.toggle("enlarged", target.checked);
for (const button of document.querySelectorAll("[data-key]")) {
  button.onclick = acting(() => press(button.dataset.key));
}
for (const link of document.querySelectorAll("[data-page]")) {
  link.onclick = acting(() => {
    jumpTo(Number(link.dataset.page));
    byId("player").scrollIntoView();
  });
}
// Once the menu is out of view, the keys scroll the document as usual.
document.addEventListener("keydown", (event) => {
  const isFree = [document.body, byId("screen")].includes(event.target) && isPlayerInView();
  if (KEYS[event.key] && isFree && !(event.altKey || event.ctrlKey || event.metaKey)) {
    event.preventDefault();
    acting(() => press(KEYS[event.key]))();
  }
});
visit(0);
draw();

"use strict";
const pages = document.querySelectorAll("section");
const [main] = document.querySelectorAll("main");
const [slider] = document.querySelectorAll("input");
const [counter] = document.querySelectorAll("output");
const [back, next] = document.querySelectorAll("button");

/**
 * Pages count from 1. The address names the page, so that a link can lead to it.
 * @param {number} wanted
 */
function show(wanted) {
  const page = Math.max(1, Math.min(pages.length, wanted));
  const section = pages[page - 1];
  const lesson = section.parentElement;
  const number = Number(section.querySelector("hgroup")?.dataset.claim);
  const claim = lesson?.querySelectorAll("li")[number - 1];
  document.querySelectorAll(".current").forEach((shown) => shown.classList.remove("current"));
  [section, lesson, claim].forEach((shown) => shown?.classList.add("current"));
  slider.valueAsNumber = page;
  counter.textContent = `${page} / ${pages.length}`;
  back.disabled = page === 1;
  next.disabled = page === pages.length;
  main.scrollTo(0, 0);
  try {
    history.replaceState(null, "", `#${page}`);
  } catch {
    // A frame of a course site may forbid it, and so does Safari when a key is held.
  }
}

const step = (/** @type {number} */ by) => show(slider.valueAsNumber + by);
const showAddress = () => show(parseInt(location.hash.slice(1), 10) || slider.valueAsNumber);
/** @type {Record<string, number>} */
const steps = {
  ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1, End: Infinity,
  ArrowLeft: -1, ArrowUp: -1, PageUp: -1, Home: -Infinity,
};

addEventListener("keydown", (event) => {
  const space = event.key === " ";
  if (!steps[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
  if (space && (event.target === back || event.target === next)) return; // It presses the button.
  event.preventDefault();
  step(space && event.shiftKey ? -1 : steps[event.key]);
});
for (const button of [back, next]) {
  button.addEventListener("click", (event) => {
    if (event.detail > 0) button.blur(); // After a click on Back, Space still goes forward.
    step(button === back ? -1 : 1);
  });
}
addEventListener("hashchange", showAddress);
slider.addEventListener("input", () => step(0));
document.body.classList.add("stepped");
showAddress();

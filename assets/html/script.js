"use strict";
const pages = document.querySelectorAll("section");
const slider = document.querySelector("input");
const back = document.getElementById("back");
const next = document.getElementById("next");

// Pages count from 1. The address names the page, so that a link can lead to it.
function show(wanted) {
  const page = Math.max(1, Math.min(pages.length, wanted));
  pages.forEach((section, i) => section.classList.toggle("current", i + 1 === page));
  slider.value = page;
  document.querySelector("output").textContent = `${page} / ${pages.length}`;
  back.disabled = page === 1;
  next.disabled = page === pages.length;
  scrollTo(0, 0);
  try {
    history.replaceState(null, "", `#${page}`);
  } catch {
    // A frame of a course site may forbid it, and so does Safari when a key is held.
  }
}

const step = (by) => show(slider.valueAsNumber + by);
const showAddress = () => show(parseInt(location.hash.slice(1), 10) || slider.valueAsNumber);
const steps = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1, End: Infinity, Home: -Infinity };

addEventListener("keydown", (event) => {
  if (steps[event.key] && !event.altKey && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    step(steps[event.key]);
  }
});
addEventListener("hashchange", showAddress);
slider.addEventListener("input", () => step(0));
back.addEventListener("click", () => step(-1));
next.addEventListener("click", () => step(1));
document.body.classList.add("stepped");
showAddress();

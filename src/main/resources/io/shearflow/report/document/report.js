// Shows a wall's values on pointing, tapping or tabbing. Without scripts, the browser shows its title.
const tip = /** @type {HTMLElement} */ (document.getElementById("tip"));
for (const wall of document.querySelectorAll("path")) {
  if (!wall.matches(".wall")) continue;
  const text = wall.textContent;
  wall.replaceChildren();
  wall.setAttribute("aria-label", text);
  wall.setAttribute("tabindex", "0");
  /** @type {(x: number, y: number) => void} */
  const show = (x, y) => {
    tip.textContent = text;
    tip.hidden = false;
    tip.style.left = "0";
    tip.style.left = `${Math.max(4, Math.min(x + 12, innerWidth - tip.offsetWidth - 4))}px`;
    tip.style.top = `${Math.max(4, y - tip.offsetHeight - 12)}px`;
  };
  wall.addEventListener("pointermove", (event) => show(event.clientX, event.clientY));
  wall.addEventListener("focus", () => {
    const box = wall.getBoundingClientRect();
    show(box.x + box.width / 2, box.y + box.height / 2);
  });
  for (const leave of ["mouseleave", "blur"]) wall.addEventListener(leave, () => (tip.hidden = true));
}

// A button that is made anew between the press and the release gets no click. So while the mouse
// is down, as when it ends the edit of a cell, the page waits with drawing.

const LONGEST_PRESS_MS = 600; // the list of a dropdown may swallow the release

const waiting = new Set();
let timer;

function release() {
  clearTimeout(timer);
  timer = undefined;
  setTimeout(() => {
    const work = [...waiting];
    waiting.clear();
    for (const draw of work) draw();
  });
}

addEventListener("mousedown", () => (timer ??= setTimeout(release, LONGEST_PRESS_MS)), true);
addEventListener("mouseup", release, true);

export const unlessPressed = (draw) => (timer === undefined ? draw() : waiting.add(draw));

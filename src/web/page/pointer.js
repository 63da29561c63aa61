// The mouse and fingers on the picture.
import { element } from "./elements.js";
import { send, sendLatest } from "./program.js";

/** As PointerKind in app/surface.h. */
const [PRESS, DRAG, RELEASE, ZOOM, HOVER] = [0, 1, 2, 3, 4];
/** The factor of one step, as in app/input/view_input.c. */
const ZOOM_A_STEP = 1.25;
const WHEEL_PIXELS_A_STEP = 100;

/** Those that are down. @type {Map<number, {x: number, y: number}>} */
const pointers = new Map();
/** From the second finger down until the last one up. */
let pinching = false;

/** @param {MouseEvent} event */
function placeOf(event) {
    const box = element("picture").getBoundingClientRect();
    return { x: event.clientX - box.left, y: event.clientY - box.top };
}

/** @param {number} kind @param {PointerEvent} event */
function point(kind, event) {
    const { x, y } = placeOf(event);
    (kind === DRAG || kind === HOVER ? sendLatest : send)(
        "point", kind, event.pointerType !== "mouse", x, y, 0, 0, 0);
}

function pinch() {
    const [a, b] = pointers.values();
    return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, span: Math.hypot(a.x - b.x, a.y - b.y) || 1 };
}

/** @param {PointerEvent} event */
function onMove(event) {
    if (!pointers.has(event.pointerId)) {
        if (event.pointerType === "mouse")
            point(HOVER, event);
        return;
    }
    const before = pointers.size > 1 && pinch();
    pointers.set(event.pointerId, placeOf(event));
    if (before) {
        const { x, y, span } = pinch();
        send("point", ZOOM, true, x, y, Math.log(span / before.span) / Math.log(ZOOM_A_STEP),
            x - before.x, y - before.y);
    } else if (!pinching) {
        point(DRAG, event);
    }
}

export function listenToPointer() {
    const picture = element("picture");
    picture.onpointerdown = (event) => {
        if (event.button !== 0)
            return;
        picture.setPointerCapture(event.pointerId);
        pointers.set(event.pointerId, placeOf(event));
        pinching = pointers.size > 1;
        if (!pinching)
            point(PRESS, event);
    };
    picture.onpointermove = onMove;
    picture.onpointerup = picture.onpointercancel = (event) => {
        if (pointers.delete(event.pointerId) && !pinching && event.type === "pointerup")
            point(RELEASE, event);
    };
    picture.onpointerleave = () => send("point", HOVER, false, -1, -1, 0, 0, 0);
    picture.addEventListener("wheel", (event) => {
        const { x, y } = placeOf(event);
        const steps = -event.deltaY / (event.deltaMode ? 3 : WHEEL_PIXELS_A_STEP);
        event.preventDefault();
        send("point", ZOOM, false, x, y, Math.max(-2, Math.min(2, steps)), 0, 0);
    }, { passive: false });
}

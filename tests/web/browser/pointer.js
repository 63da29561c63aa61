// The mouse and fingers on the picture.
import assert from "node:assert/strict";
import { PHONE } from "../support/game_page.js";
import { inBrowser } from "../support/suite.js";

const PLANE = "play?alice=planar";

// With a ball on it, since a bare globe looks the same from every side.
async function openGlobe(page) {
    await page.open("play?alice=hemisphere&dim=3");
    await page.press("→ Enter");
    await page.says("status", /cover p2/);
    await page.press("↑");
}

async function aimOf(page) {
    const [, numbers] = (await page.text("status")).match(/centre \((.*?)\)/);
    return numbers.replaceAll("−", "-").split(",").map(Number);
}

async function dragMouse(page, from, to) {
    await page.tab.mouseTo(...from);
    await page.tab.mouseDown();
    await page.tab.mouseTo(...from.map((start, axis) => (start + to[axis]) / 2));
    await page.tab.mouseTo(...to);
    await page.tab.mouseUp();
    await page.settle();
}

// How much of the plane a tap 30 pixels further to the right adds.
async function scaleOf(page, point) {
    await point(await page.inPicture(-15, 3));
    const [left] = await aimOf(page);
    await point(await page.inPicture(15, 3));
    return (await aimOf(page))[0] - left;
}

inBrowser("the disk follows the mouse; one click aims and a second places", async (open) => {
    const page = await open(PLANE);
    const place = await page.inPicture(40, -30);
    await page.tab.mouseTo(...place);
    await page.says("status", /centre \(0\.\d+, 0\.\d+\)/);
    const [x, y] = await aimOf(page);
    await page.click(place);
    await page.says("lead", /Bob 0/);
    await page.click(place);
    await page.says("lead", /Bob 1/);
    const [, ball] = (await page.download()).text.match(/"ball":\s*(\[.*?\])/);
    assert.ok(JSON.parse(ball).every((value, axis) => Math.abs(value - [x, y][axis]) < 1e-3));
});

inBrowser("the wheel zooms, and the mouse turns the globe", async (open) => {
    const page = await open(PLANE);
    const before = await scaleOf(page, (place) => page.click(place));
    const drawing = await page.drawing();
    await page.tab.wheel(-200);
    await page.until((old) => document.getElementById("drawing").innerHTML !== old, drawing);
    assert.ok(await scaleOf(page, (place) => page.click(place)) < 0.9 * before);

    await openGlobe(page);
    const [status, globe] = [await page.text("status"), await page.drawing()];
    await dragMouse(page, await page.inPicture(-200, 150), await page.inPicture(-100, 170));
    assert.notEqual(await page.drawing(), globe);
    assert.equal(await page.text("status"), status);
});

inBrowser("a finger only aims, does not hide the aim, and has fine steps", async (open) => {
    const page = await open(PLANE, { screen: PHONE });
    const place = await page.inPicture(20, 20);
    await page.tap(place);
    await page.tap(place);
    await page.says("lead", /Bob 0/);
    const tapped = await aimOf(page);
    assert.ok(tapped[0] > 0 && tapped[1] < 0, `${tapped}`);

    // Far from the aim and to its left, the finger moves to the right.
    await page.swipe([await page.inPicture(-120, 70), await page.inPicture(-90, 70)]);
    const dragged = await aimOf(page);
    assert.ok(dragged[0] > tapped[0] && Math.abs(dragged[1] - tapped[1]) < 0.06, `${dragged}`);

    await page.tap("left");
    const coarse = await aimOf(page);
    await page.tap("#fine");
    await page.tap("left");
    const step = coarse[0] - (await aimOf(page))[0];
    assert.ok(step > 0 && step < (dragged[0] - coarse[0]) / 2, `${step}`);
    await page.tap("place");
    await page.says("lead", /Bob 1/);
});

inBrowser("two fingers zoom without aiming, and one turns the globe", async (open) => {
    const page = await open(PLANE, { screen: PHONE });
    const before = await scaleOf(page, (place) => page.tap(place));
    const aim = await aimOf(page);
    const [x, y] = await page.inPicture(0, 0);
    await page.swipe([[x - 30, y], [x - 90, y]], [[x + 30, y], [x + 90, y]]);
    assert.deepEqual(await aimOf(page), aim);
    assert.ok(await scaleOf(page, (place) => page.tap(place)) < before / 2);

    await openGlobe(page);
    const [status, globe] = [await page.text("status"), await page.drawing()];
    await page.swipe([await page.inPicture(-130, 60), await page.inPicture(-70, 70)]);
    assert.notEqual(await page.drawing(), globe);
    assert.equal(await page.text("status"), status);
});

import { expect, test } from 'vitest';
import { cameraOn, targetOf, toScreen } from './camera';
import { createProjector } from './projector';

const projector = createProjector('mercator');
const screen = { x: 0, y: 0, width: 600, height: 300 };
const [corner, opposite] = [projector.pointAt([-90, 10]), projector.pointAt([90, -10])];
const extent = { ...corner, width: opposite.x - corner.x, height: opposite.y - corner.y };
const xOf = (longitude, initialView) =>
  toScreen(
    projector.pointAt([longitude, 0]),
    cameraOn(targetOf([], initialView, extent, projector), screen),
  ).x;

test('with no zoom, the shapes fill the screen', () => {
  expect(xOf(-90, {})).toBeCloseTo(0);
  expect(xOf(90, {})).toBeCloseTo(600);
});

test('at zoom 2 a quarter of the equator is 256 pixels from the centre', () => {
  expect(xOf(45, { zoom: 2, center: [-45, 0] })).toBeCloseTo(300 + 256);
});

test('a centre far from the shapes does not lose them', () => {
  expect(xOf(0, { zoom: 5, center: [170, 60] })).toBeCloseTo(300);
});

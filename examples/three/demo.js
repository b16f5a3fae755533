import * as THREE from 'three';
import { animate, createTimer, stagger, utils } from 'kit';
import { getInstances } from 'kit/adapters/three';

const count = 50000;
const mesh = new THREE.InstancedMesh(
  new THREE.CircleGeometry(0.014, 3),
  new THREE.MeshBasicMaterial({ side: THREE.DoubleSide }),
  count,
);
mesh.frustumCulled = false;
const shards = getInstances(mesh);

// Each shape gives a radius, a height and an angle.
const { sin, cos, PI } = Math;
const shapes = [
  (u, v) => [1.4 + 0.55 * cos(u), 0.55 * sin(u), v],
  (u, v) => [1.8 * sin(u / 2), 1.8 * cos(u / 2), v],
  (u, v) => [u / 3, 0.3 * sin(u * 2 + v * 3), v],
];
const step = PI * (3 - Math.sqrt(5));
function place(shape) {
  const at = (i) => shape((2 * PI * i) / count, i * step);
  return {
    x: (_, i) => at(i)[0] * cos(at(i)[2]),
    y: (_, i) => at(i)[1],
    z: (_, i) => at(i)[0] * sin(at(i)[2]),
  };
}

utils.set(shards, {
  ...place(shapes[0]),
  rotateY: () => utils.random(0, 180),
  color: (_, i) => `hsl(${200 + i / 280}, 95%, 60%)`,
});

const calm = matchMedia('(prefers-reduced-motion)').matches;
function morph(turn) {
  animate(shards, {
    ...place(shapes[turn % shapes.length]),
    delay: stagger([300, 1800]),
    duration: 1600,
    ease: 'inOut(3)',
    onComplete: () => morph(turn + 1),
  });
}
if (!calm) morph(1);
utils.set(mesh, { rotateX: 32, y: 0.15, z: -6 });
animate(mesh, {
  rotateY: 360,
  duration: 40000,
  ease: 'linear',
  loop: true,
});

const canvas = document.querySelector('canvas');
const view = new THREE.WebGLRenderer({ canvas, alpha: true });
const scene = new THREE.Scene().add(mesh);
const camera = new THREE.PerspectiveCamera(42);
// A later priority draws after the frame's animations.
createTimer({
  priority: 2,
  onUpdate: () => view.render(scene, camera),
});

import * as anime from 'animejs';
import * as animeThree from 'animejs/adapters/three';
import * as THREE from 'three';
import { uniform } from 'three/tsl';
import { MeshBasicNodeMaterial } from 'three/webgpu';
import { describe, expect, test, vi } from 'vitest';
import * as three from '../../src/adapters/three/index.ts';
import { animate, createTimeline, stagger, utils } from '../../src/index.ts';
import { catchWarnings } from '../support/dom.js';

const { commitChanges, getInstances, threeAdapter } = three;
const kit = { animate, utils, ...three };
const oracle = { ...anime, ...animeThree };
const PAUSED = { ease: 'linear', autoplay: false };

const mesh = (material = new THREE.MeshStandardMaterial({ color: '#204080' })) =>
  new THREE.Mesh(new THREE.BoxGeometry(), material);
const shader = () =>
  new THREE.ShaderMaterial({
    uniforms: { time: { value: 0 }, tint: { value: new THREE.Color(0) }, area: { value: new THREE.Vector4() } },
  });

function nodeMaterial() {
  const nodes = {
    colorNode: uniform(new THREE.Color(0)),
    opacityNode: uniform(1),
    positionNode: uniform(new THREE.Vector3()),
  };
  return Object.assign(new MeshBasicNodeMaterial(), nodes);
}

function sound() {
  const state = { Volume: 1, RefDistance: 1, RolloffFactor: 1, MaxDistance: 100 };
  const param = (name) => ({
    get value() {
      return state[name];
    },
    setTargetAtTime: (value) => (state[name] = value),
  });
  const node = (fields) => ({ connect() {}, ...fields });
  const context = {
    createGain: () => node({ gain: param('Volume') }),
    createPanner: () => node({ refDistance: 1, rolloffFactor: 1, maxDistance: 100 }),
  };
  return new THREE.PositionalAudio({ context, getInput() {} });
}

function instanced(count = 3) {
  const result = new THREE.InstancedMesh(new THREE.BoxGeometry(), new THREE.MeshBasicMaterial(), count);
  const turn = new THREE.Quaternion().setFromEuler(new THREE.Euler(0.1, 0.2, 0.3));
  result.setMatrixAt(1, new THREE.Matrix4().compose(new THREE.Vector3(1, 2, 3), turn, new THREE.Vector3(2, 3, 4)));
  return result;
}

function batched(count = 3) {
  const result = new THREE.BatchedMesh(8, 100, 200, new THREE.MeshBasicMaterial());
  const geometry = result.addGeometry(new THREE.BoxGeometry());
  for (let index = 0; index < count; index++) result.addInstance(geometry);
  return result;
}

const matrixOf = (object) => (object.updateMatrix(), [...object.matrix.elements, +object.visible]);
const matrixAt = (parent, id) => parent.getMatrixAt(id, new THREE.Matrix4()).elements;
const srgb = (color) => Object.values(color.getRGB({}, THREE.SRGBColorSpace));
const uniformsOf = ({ uniforms }) => [uniforms.time.value, srgb(uniforms.tint.value), ...uniforms.area.value];
const projectionOf = (camera) => [...camera.projectionMatrix.elements];

/** Colours may be half an 8-bit step apart: kit mixes whole channels. */
function expectClose(actual, expected, tolerance = 0.002) {
  const [left, right] = [actual, expected].map((list) => [list].flat(9));
  expect(left).toHaveLength(right.length);
  left.forEach((value, index) =>
    expect(Math.abs(value - right[index]), `${left}\n${right}\nat ${index}`).toBeLessThan(tolerance),
  );
}

test('kit/adapters/three exports what animejs/adapters/three does', () => {
  expect(Object.keys(three).sort()).toEqual(Object.keys(animeThree).sort());
});

const TRANSFORMS = [
  { x: 1, y: 2, z: '+=3' },
  { rotateX: 10, rotateY: 200, rotateZ: -30 },
  { scaleX: 2, scaleY: 3, scaleZ: -1 },
  { scale: 0 },
  { skewX: 30, skewY: 20, skewZ: 10, rotateY: 40, scaleY: 2 },
  { transformOrigin: '1 2 3', scale: 2, rotateZ: 90, x: 10 },
  { transformOriginX: 1, transformOriginY: 2, transformOriginZ: 3, skewX: 45 },
];

// Each makes a target, and gives the parameters and what to look at.
const CASES = {
  ...Object.fromEntries(TRANSFORMS.map((each) => [`a mesh's ${Object.keys(each)}`, [mesh, each, matrixOf]])),
  "a mesh's opacity": [mesh, { opacity: 0 }, (it) => [it.material.opacity, +it.visible, +it.material.transparent]],
  "a mesh's visibility": [mesh, { visible: false }, (it) => +it.visible],
  "a group's opacity": [() => new THREE.Group(), { opacity: 0 }, (it) => +it.visible],
  "a mesh's material": [
    mesh,
    { color: '#ff8000', emissive: 'rgb(0, 255, 0)', metalness: 1, normalScaleX: 3 },
    ({ material }) => [srgb(material.color), srgb(material.emissive), material.metalness, ...material.normalScale],
  ],
  'several materials': [
    () => mesh([new THREE.MeshStandardMaterial(), new THREE.MeshStandardMaterial()]),
    { opacity: 0.5, color: '#f00', roughness: 0 },
    ({ material }) => material.map((each) => [each.opacity, srgb(each.color), each.roughness]),
  ],
  'a material': [
    () => new THREE.SpriteMaterial(),
    { color: '#0f0', rotation: 90 },
    (it) => [srgb(it.color), it.rotation],
  ],
  uniforms: [shader, { time: 2, tint: '#fff', areaW: 3, areaX: 1 }, uniformsOf],
  "a mesh's uniforms": [() => mesh(shader()), { time: 2, tint: '#fff', areaY: 3 }, (it) => uniformsOf(it.material)],
  'uniform nodes of a material': [
    () => mesh(nodeMaterial()),
    { colorNode: '#f80', opacityNode: 0, positionNodeY: 2 },
    ({ material }) => [srgb(material.colorNode.value), material.opacityNode.value, ...material.positionNode.value],
  ],
  'a number node': [() => uniform(0), { value: 2 }, (it) => it.value],
  'a colour node': [() => uniform(new THREE.Color(0)), { color: '#0ff' }, (it) => srgb(it.value)],
  'a vector node': [() => uniform(new THREE.Vector3()), { x: 1, z: 2 }, (it) => [...it.value]],
  'a spot light': [
    () => new THREE.SpotLight(),
    { color: '#f00', intensity: 3, angle: 30 },
    (it) => [srgb(it.color), it.intensity, it.angle],
  ],
  'a hemisphere light': [() => new THREE.HemisphereLight(), { groundColor: '#321' }, (it) => srgb(it.groundColor)],
  'a perspective camera': [
    () => new THREE.PerspectiveCamera(),
    { fov: 30, aspect: 2, near: 1, far: 9, zoom: 2 },
    projectionOf,
  ],
  'a focal length': [() => new THREE.PerspectiveCamera(), { focalLength: 50 }, projectionOf],
  'an orthographic camera': [
    () => new THREE.OrthographicCamera(),
    { left: -2, right: 3, top: 4, bottom: -5 },
    projectionOf,
  ],
  'a scene': [
    () => Object.assign(new THREE.Scene(), { background: new THREE.Color('#00f') }),
    { background: '#f00', backgroundIntensity: 0 },
    (it) => [srgb(it.background), it.backgroundIntensity],
  ],
  'a texture': [
    () => new THREE.Texture(),
    { rotation: 90, offsetX: 1, repeatY: 3 },
    (it) => [it.rotation, ...it.offset, ...it.repeat],
  ],
  fog: [() => new THREE.Fog(0, 1, 10), { color: '#fff', far: 20 }, (it) => [srgb(it.color), it.far]],
  'a vector': [() => new THREE.Vector3(), { x: 2 }, (it) => [...it]],
  'a sound': [
    sound,
    { volume: 0, refDistance: 3, rolloffFactor: 2, maxDistance: 50 },
    (it) => [it.getVolume(), it.getRefDistance(), it.getRolloffFactor(), it.getMaxDistance()],
  ],
};

describe('kit writes the same as Anime.js, and reverts, for', () => {
  test.each(Object.keys(CASES))('%s', (name) => {
    const [make, parameters, look] = CASES[name];
    const run = (library) => {
      const target = make();
      const animation = library.animate(target, { ...parameters, ...PAUSED });
      const seen = [300, 1000, 600].map((time) => (animation.seek(time), look(target)));
      return { seen, reverted: (animation.revert(), look(target)) };
    };
    const { seen, reverted } = run(kit);
    expectClose(seen, run(oracle).seen);
    expect(seen[1]).not.toEqual(look(make()));
    expectClose(reverted, look(make()), 1e-9);
  });

  describe.each([instanced, batched])('the instances of %o', (make) => {
    test.each([...TRANSFORMS, { color: '#f80', opacity: 0.5 }])('%o', (parameters) => {
      const run = (library) => {
        const parent = make();
        parent.setColorAt(0, new THREE.Color('#fff'));
        const animation = library.animate(library.getInstances(parent), { ...parameters, ...PAUSED });
        const lookAt = (id) => [
          matrixAt(parent, id),
          srgb(parent.getColorAt(id, new THREE.Color())),
          parent.material.opacity,
        ];
        return [300, 1000].map((time) => (animation.seek(time), library.commitChanges(parent), [0, 1, 2].map(lookAt)));
      };
      expectClose(run(kit), run(oracle));
    });
  });

  test('utils.get', () => {
    const read = (library) => {
      const target = mesh();
      target.rotation.y = Math.PI;
      return ['x', 'rotateY', 'scale', 'color', 'roughness', 'skewX', 'transformOrigin'].map((name) =>
        library.utils.get(target, name),
      );
    };
    expect(read(kit)).toEqual(read(oracle));
  });
});

describe('objects', () => {
  test('revert() brings back an uneven scale, a bright colour, each opacity and a hidden state', () => {
    const target = mesh([0.2, 0.7].map((opacity) => new THREE.MeshBasicMaterial({ opacity })));
    target.scale.set(1, 2, 3);
    target.material[0].color.setRGB(4, 0.123456, 0);
    target.visible = false;
    animate(target, { scale: 5, opacity: 1, color: '#fff', ...PAUSED })
      .seek(500)
      .revert();
    const { scale, material, visible } = target;
    expect([...scale, ...material[0].color, material[1].opacity, visible]).toEqual([
      1,
      2,
      3,
      4,
      0.123456,
      0,
      0.7,
      false,
    ]);
  });

  test('a scene gains a background, and loses it again', () => {
    const scene = new THREE.Scene();
    const animation = animate(scene, { background: '#f00', ...PAUSED }).seek(1000);
    expect(scene.background.getHexString()).toBe('ff0000');
    animation.revert();
    expect(scene.background).toBe(null);
  });

  test('the axes of any Euler are in degrees', () => {
    const scene = new THREE.Scene();
    animate(scene, { backgroundRotationY: 90, ...PAUSED }).seek(1000);
    expect(scene.backgroundRotation.y).toBe(Math.PI / 2);
  });

  test('booleans stay booleans', () => {
    const target = mesh();
    animate(target, { wireframe: true, castShadow: true, ...PAUSED }).seek(1000);
    expect([target.material.wireframe, target.castShadow]).toEqual([true, true]);
  });

  test('a short transformOrigin leaves the other axes at 0', () => {
    const target = mesh();
    utils.set(target, { transformOrigin: '1 2', scale: 2 });
    expect(matrixOf(target).slice(12, 15)).toEqual([-1, -2, 0]);
  });

  test('a timeline shows the same whichever way it is sought', () => {
    const target = mesh();
    const timeline = createTimeline({ autoplay: false, defaults: PAUSED });
    timeline.add(target, { scale: 0 }).add(target, { opacity: 0.5 }).add(target, { scale: 2 });
    const look = (time) => (timeline.seek(time), [target.scale.x, target.material.opacity, target.visible]);
    const times = [500, 1000, 1500, 2500];
    const forwards = times.map(look);
    expect(forwards[2]).toEqual([0, 0.75, false]);
    expect(times.toReversed().map(look).reverse()).toEqual(forwards);
  });

  test('threeAdapter takes properties of your own', () => {
    const target = Object.assign(mesh(), { morphTargetInfluences: [0] });
    const set = (it, value) => (it.morphTargetInfluences[0] = value);
    threeAdapter.registerTargetAdapter((it) => it.isMesh).registerProperty('smile', () => 0, set);
    animate(target, { smile: 1, ...PAUSED }).seek(500);
    expect(target.morphTargetInfluences).toEqual([0.5]);
  });

  test.each([{ color: 0xff0000 }, { y: '#f00' }, { roughness: 'very' }])(
    '%o warns once and spoils nothing',
    (parameters) => {
      const warnings = catchWarnings();
      const target = mesh();
      animate(target, { ...parameters, x: 2, ...PAUSED })
        .seek(500)
        .seek(1000);
      expect(warnings).toEqual([expect.stringContaining(Object.keys(parameters)[0])]);
      expect([...target.position, target.material.color.getHexString(), target.material.roughness]).toEqual([
        2,
        0,
        0,
        '204080',
        1,
      ]);
    },
  );
});

describe('instances', () => {
  test('50,000 are written by the seek itself, with one upload however many properties move', () => {
    const parent = instanced(50000);
    const instances = getInstances(parent);
    const timeline = createTimeline({ autoplay: false, defaults: PAUSED });
    timeline.add(instances, { x: stagger(2), y: 4 }, 0).add(instances, { scale: 3 }, 0);
    const { version } = parent.instanceMatrix;
    timeline.seek(500);
    expect(parent.instanceMatrix.version).toBe(version + 1);
    expectClose(matrixAt(parent, 49999), [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 49999, 2, 0, 1], 1e-9);
  });

  test('only the matrices that changed are written, each once', () => {
    const parent = batched();
    const animation = animate(getInstances(parent).slice(1), { x: 1, rotateY: 90, scale: 2, ...PAUSED });
    const spy = vi.spyOn(parent, 'setMatrixAt');
    animation.seek(500);
    commitChanges(parent);
    expect(spy.mock.calls.map(([id]) => id)).toEqual([1, 2]);
  });

  test('revert() brings back their matrices and colours', () => {
    const parent = instanced();
    const before = matrixAt(parent, 1);
    animate(getInstances(parent), { x: 5, scale: 0, rotateY: 90, color: '#f00', ...PAUSED })
      .seek(500)
      .revert();
    expectClose([matrixAt(parent, 1), ...parent.getColorAt(1, new THREE.Color())], [before, 1, 1, 1], 1e-5);
  });

  test.each([instanced, batched])('those of %o start from their own colour', (make) => {
    const parent = make();
    parent.setColorAt(2, new THREE.Color('#00f'));
    expect(getInstances(parent).map((each) => utils.get(each, 'color'))).toEqual(['#ffffff', '#ffffff', '#0000ff']);
  });

  test('one that starts with no size grows from 0', () => {
    const parent = instanced();
    parent.setMatrixAt(0, new THREE.Matrix4().makeScale(0, 0, 0).setPosition(7, 0, 0));
    animate(getInstances(parent)[0], { scale: 1, ...PAUSED }).seek(500);
    expectClose(matrixAt(parent, 0), [0.5, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, 0.5, 0, 7, 0, 0, 1], 1e-9);
  });

  test('an assignment is written before a render, and handlers still run', () => {
    const parent = instanced();
    const calls = [];
    parent.onBeforeRender = () => calls.push('first');
    const [instance] = getInstances(parent);
    const earlier = parent.onBeforeRender;
    parent.onBeforeRender = function (renderer) {
      calls.push([this === parent, renderer, matrixAt(parent, 0)[12]]);
      earlier();
    };
    instance.x = 4;
    parent.onBeforeRender('renderer');
    expect(calls).toEqual([[true, 'renderer', 4], 'first']);
  });

  test('the list follows the count, in place', () => {
    const parent = instanced(4);
    parent.count = 2;
    const instances = getInstances(parent);
    const [first] = instances;
    first.x = 3;
    parent.count = 4;
    expect(getInstances(parent)).toBe(instances);
    expect([instances.length, instances[0] === first, first.x, instances[3].id]).toEqual([4, true, 3, 3]);
    parent.count = 1;
    expect(getInstances(parent)).toHaveLength(1);
  });

  test('a batched mesh can gain, hide and lose instances while they animate', () => {
    const parent = batched();
    const animation = animate(getInstances(parent), { x: 2, color: '#f00', visible: false, ...PAUSED });
    parent.addInstance(0);
    parent.deleteInstance(0);
    animation.seek(1000);
    expect(getInstances(parent).map((each) => each && [each.x, each.visible])).toEqual([
      null,
      [2, false],
      [2, false],
      [0, true],
    ]);
  });

  test('bad input warns, and no NaN reaches a matrix', () => {
    const warnings = catchWarnings();
    const parent = instanced();
    expect(getInstances(mesh())).toEqual([]);
    utils.set(getInstances(parent), { x: 'far' });
    expect([warnings.length, parent.instanceMatrix.array.some(isNaN)]).toEqual([2, false]);
  });
});

test.each([
  [0, 120, 0],
  [0, -150, 0],
  [20, 100, -30],
  [120, 0, 120],
  [170, 10, 0],
])('an instance turned by %d, %d and %d degrees reads so, and turns on from there', (...degrees) => {
  const turned = (angles) =>
    new THREE.Matrix4().makeRotationFromEuler(new THREE.Euler(...angles.map(THREE.MathUtils.degToRad)));
  const parent = new THREE.InstancedMesh(new THREE.BoxGeometry(), new THREE.MeshBasicMaterial(), 1);
  parent.setMatrixAt(0, turned(degrees));
  animate(getInstances(parent), { rotateY: '+=30', ...PAUSED }).seek(1000);
  const { elements } = turned(degrees.with(1, degrees[1] + 30));
  expect([...parent.instanceMatrix.array]).toEqual(elements.map((value) => expect.closeTo(value, 4)));
});

test.each([
  ['a mesh', mesh],
  ['a mesh of several materials', (material) => mesh([material, new THREE.MeshBasicMaterial()])],
  ['a material', (material) => material],
  ['an instance', (material) => getInstances(new THREE.InstancedMesh(new THREE.BoxGeometry(), material, 1))],
])('the opacity of %s is its shader’s uniform', (_name, targetOf) => {
  const material = new THREE.ShaderMaterial({ uniforms: { opacity: { value: 0.8 } } });
  const animation = animate(targetOf(material), { opacity: 0, ...PAUSED }).seek(500);
  expect(material.uniforms.opacity.value).toBeCloseTo(0.4);
  animation.revert();
  expect(material.uniforms.opacity.value).toBe(0.8);
});

describe('a colour brighter than white', () => {
  const near = (...channels) => channels.map((channel) => expect.closeTo(channel, 1));

  test.each([
    ['#000', [0, 0, 0]],
    ['#fff', [1, 1, 1]],
    ['rgba(255, 0, 0, 0.5)', [1, 0, 0]],
  ])('goes from its own brightness to %s', (color, end) => {
    const material = new THREE.MeshBasicMaterial({ color: new THREE.Color(4, 2, 1) });
    const animation = animate(material, { color, ...PAUSED });
    expect([1000, 0].map((time) => animation.seek(time) && material.color.toArray())).toEqual([
      near(...end),
      near(4, 2, 1),
    ]);
  });

  test('dims evenly, and can be the end of a tween', () => {
    const material = new THREE.MeshStandardMaterial({ emissive: new THREE.Color(5, 5, 5) });
    const animation = animate(mesh(material), { emissive: { from: '#fff' }, ...PAUSED });
    expect([500, 1000].map((time) => animation.seek(time) && material.emissive.r)).toEqual(near(3, 5));
  });
});

test('visible reads as a boolean', () => {
  const target = mesh();
  expect(utils.get(target, 'visible')).toBe(true);
  utils.set(target, { visible: false });
  expect([utils.get(target, 'visible'), target.visible]).toEqual([false, false]);
});

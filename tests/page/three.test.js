import { expect, test } from 'vitest';
import { usePages } from '../support/page.js';

const open = usePages();

test('the first render after a seek shows the last of 50,000 instances in its new place and colour', async () => {
  const page = await open('', { modules: { kit: ['kit', 'kit/adapters/three'], THREE: ['three'] } });
  const pictures = await page.evaluate(() => {
    const { kit, THREE } = window;
    const mesh = new THREE.InstancedMesh(new THREE.PlaneGeometry(), new THREE.MeshBasicMaterial(), 50000);
    const instances = kit.getInstances(mesh);
    const camera = new THREE.OrthographicCamera(-1, 1, 0.5, -0.5, -1, 1);
    const renderer = new THREE.WebGLRenderer();
    const context = renderer.getContext();
    const scene = new THREE.Scene().add(mesh);
    renderer.setSize(2, 1);
    mesh.frustumCulled = false;
    const animation = kit.animate(instances, { x: [-0.5, 0.5], autoplay: false });
    const tint = kit.animate(instances.at(-1), { color: ['#f00', '#00f'], autoplay: false });
    kit.utils.set(instances.slice(0, -1), { scale: 0 });
    return [0, 1000].map((time) => {
      const pixels = new Uint8Array(8);
      animation.seek(time);
      tint.seek(time);
      renderer.render(scene, camera);
      context.readPixels(0, 0, 2, 1, context.RGBA, context.UNSIGNED_BYTE, pixels);
      return [`${pixels.slice(0, 3)}`, `${pixels.slice(4, 7)}`];
    });
  });
  expect(pictures).toEqual([
    ['255,0,0', '0,0,0'],
    ['0,0,0', '0,0,255'],
  ]);
});

import { resetWarnings, warn } from '../../base/report.js';
import { Instance, type InstanceParent } from './instance.js';
import { hasInstance, Transforms } from './transforms.js';

/** What kit keeps for a mesh. */
interface Binding {
  _transforms: Transforms;
  _instances: (Instance | null)[];
}

const bindings = /* @__PURE__ */ new WeakMap<InstanceParent, Binding>();

/** Catches writes made outside kit's own frames, and still calls whatever handler the mesh has or is given. */
function flushBeforeRender(mesh: InstanceParent, transforms: Transforms): void {
  type Handler = InstanceParent['onBeforeRender'];
  // Each handler gets a wrapper of its own, so that one which calls the handler it replaced does not call itself.
  const wrap =
    (handler?: Handler): Handler =>
    (...args) => {
      transforms._flush();
      handler?.apply(mesh, args);
    };
  let wrapped = wrap(mesh.onBeforeRender);
  Object.defineProperty(mesh, 'onBeforeRender', {
    configurable: true,
    get: () => wrapped,
    set: (handler: Handler) => (wrapped = wrap(handler)),
  });
}

function bind(mesh: InstanceParent): Binding {
  const binding = { _transforms: new Transforms(mesh), _instances: [] };
  flushBeforeRender(mesh, binding._transforms);
  bindings.set(mesh, binding);
  return binding;
}

/** One more than the highest id in use. A batched mesh has gaps where instances were deleted. */
function idCountOf(mesh: InstanceParent, known: number): number {
  if ('instanceMatrix' in mesh) return Math.min(mesh.count, mesh.instanceMatrix.count);
  let id = 0;
  for (let left = mesh.instanceCount; left > 0 && id < mesh.maxInstanceCount; id++) left -= +hasInstance(mesh, id);
  return Math.max(id, Math.min(known, mesh.maxInstanceCount));
}

/**
 * A target for each instance of an instanced or batched mesh, by id; `null` for one that was deleted.
 * Every call gives the same array, brought up to date.
 */
export function getInstances(mesh: InstanceParent): (Instance | null)[] {
  if (typeof mesh?.getMatrixAt !== 'function') {
    resetWarnings();
    warn('mesh', mesh);
    return [];
  }
  const { _transforms: transforms, _instances: instances } = bindings.get(mesh) ?? bind(mesh);
  const count = idCountOf(mesh, instances.length);
  transforms._flush();
  transforms._reserve(count);
  for (let id = 0; id < count; id++) {
    if (!hasInstance(mesh, id)) instances[id] = null;
    else if (!instances[id]) {
      transforms._load(id);
      instances[id] = new Instance(mesh, id, transforms);
    }
  }
  instances.length = count;
  return instances;
}

/** Writes the matrices of instances that were assigned to by hand. Animations and renders do this themselves. */
export function commitChanges(mesh: InstanceParent): void {
  bindings.get(mesh)?._transforms._flush();
}

'use strict';

/** Makes a module's default export callable on `require`, with its members and the module's named exports. */
module.exports = function callable(exported) {
  const main = exported.default;
  const result = function (...args) {
    return main.apply(this, args);
  };
  for (const name of Object.getOwnPropertyNames(main)) {
    if (name in result) continue;
    const get = () => main[name];
    const set = (value) => (main[name] = value);
    Object.defineProperty(result, name, { configurable: true, enumerable: true, get, set });
  }
  for (const [name, named] of Object.entries(exported)) {
    if (name === '__esModule' || name === 'default' || (name in main && typeof named !== 'function')) continue;
    // Where both have a function, `anime.set()` is the member, and `set` taken out of the module is the export.
    const either = function (...args) {
      return this === result ? main[name](...args) : named(...args);
    };
    Object.defineProperty(result, name, { enumerable: true, value: name in main ? either : named });
  }
  return result;
};

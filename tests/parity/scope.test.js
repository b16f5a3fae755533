import { test } from 'vitest';
import * as kit from '../../src/index.ts';
import * as scope from '../../src/scope/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { catchWarnings, mount } from '../support/dom.js';
import { expectParityOf } from '../support/parity.js';

useSteppedClock();
const expectParity = (program) => expectParityOf({ ...kit, ...scope }, program);

test('constructors, methods and cleanups run and are undone in the same order', () =>
  expectParity(({ createScope }, log) => {
    const made = createScope({ mediaQueries: { wide: '(min-width: 1px)', print: 'print' } });
    const note = (name) => made.register({ revert: () => log('revert', name) });
    const constructor = (name) => (self) => {
      log('run', name, self === made, self.matches, self.once);
      note(`${name} 1`);
      note(`${name} 2`);
      return (again) => log('clean', name, again === made);
    };
    log(made.matches);
    made.add(constructor('a')).addOnce(constructor('once')).add(constructor('b'));
    made.add((self) => void self.addOnce(constructor('inner once')));
    made.add('sum', (a, b) => (note('method'), a + b));
    made.data.kept = 1;
    log(
      made.methods.sum(1, 2),
      made.execute((self) => self === made),
    );
    log(made.refresh() === made, made.data, made.constructors.length, made.revertibles.length);
    log(made.revert(), made.matches, made.methods, made.data, made.mediaQueryLists, made.constructors);
  }));

test('each kind of root limits selectors', () => {
  catchWarnings();
  const root = mount('<p class="item"></p><div id="it"><p class="item"></p></div>');
  expectParity(({ createScope, utils }, log) => {
    for (const given of ['#it', root, { current: root }, { nativeElement: root }, undefined, '#none'])
      createScope({ root: given }).add((self) => log(self.root.nodeName, utils.$('.item').length));
    log(utils.$('.item').length);
  });
});

test('defaults apply inside, nest, and end with the constructor', () =>
  expectParity(({ createScope, animate, createTimeline, engine }, log) => {
    const look = () => {
      const target = { x: 0 };
      log(animate(target, { x: 10, autoplay: false }).seek(100).duration, target);
      log(createTimeline({ autoplay: false }).add(target, { x: 0 }).cancel().duration);
    };
    const outer = createScope({ defaults: { duration: 200 } }).add(() => {
      look();
      createScope({ defaults: { ease: 'linear' } }).add(() => (look(), () => log('inner reverted')));
      look();
    });
    look();
    log(engine.defaults.duration, createScope().defaults === engine.defaults);
    outer.revert();
  }));

test('keepTime carries on through a refresh, and addOnce is left alone', () =>
  expectParity(({ createScope, animate, createTimer }, log) => {
    const target = { x: 0 };
    let [duration, kept, once] = [1000];
    const made = createScope().add((self) => {
      self.addOnce(() => void (once = createTimer({ duration: 5000 })));
      kept = self.keepTime(() => animate(target, { x: 100, duration, loop: 3, alternate: true, ease: 'linear' }));
    });
    step(100, 13);
    duration = 2000;
    made.refresh();
    log(kept.currentIteration, kept.iterationProgress, target, once.currentTime);
    made.revert();
    log(target, kept.paused, once.paused);
  }));

import { onTestFinished, vi } from 'vitest';

/** Puts markup in the page until the test ends. Returns the element with the id `it`, or else the wrapper. */
export function mount(html) {
  const wrapper = document.createElement('div');
  wrapper.innerHTML = html;
  document.body.append(wrapper);
  onTestFinished(() => wrapper.remove());
  return wrapper.querySelector('#it') ?? wrapper;
}

/** The warnings given until the test ends, each as one text. */
export function catchWarnings() {
  const warnings = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((...parts) => {
    warnings.push(parts.map((part) => (typeof part === 'string' ? part : JSON.stringify(part))).join(' '));
  });
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

/** The errors passed to `reportError` until the test ends. */
export function catchErrors() {
  const errors = [];
  const original = globalThis.reportError;
  globalThis.reportError = (error) => errors.push(error);
  onTestFinished(() => void (globalThis.reportError = original));
  return errors;
}

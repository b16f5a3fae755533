/** Whether the DOM is a test's, such as jsdom or happy-dom, which has no layout and shows no native animations. */
export const isSimulatedDOM = (): boolean => !globalThis.Animation?.prototype.commitStyles;

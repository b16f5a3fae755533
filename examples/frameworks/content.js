export const TABS = ['Overview', 'Activity', 'Settings'];
export const TASKS = ['Write the brief', 'Sketch the layout', 'Pick the colours', 'Ship it'];
export const NOTES = ['Every state can be interrupted.', 'Frames cause no renders.', 'Unmounting cleans up.'];
export const ANSWER = 'It animates to its natural height, and turns back from wherever it is if you click again.';

/** Distance from the goal over time, in seconds. */
export type Motion = (seconds: number) => number;

/** The exact motion of a damped oscillator released at `distance` from its goal with `velocity`. */
export function oscillator(
  mass: number,
  stiffness: number,
  damping: number,
  distance: number,
  velocity: number,
): Motion {
  const decay = damping / (2 * mass);
  const excess = decay * decay - stiffness / mass;
  const rate = Math.sqrt(Math.abs(excess));
  const push = velocity + decay * distance;
  if (rate < 1e-6) return (t) => Math.exp(-decay * t) * (distance + push * t);
  if (excess < 0)
    return (t) => Math.exp(-decay * t) * (distance * Math.cos(rate * t) + (push / rate) * Math.sin(rate * t));
  // Two decaying exponentials: cosh and sinh would overflow on a long, heavily damped motion.
  const slow = (distance + push / rate) / 2;
  return (t) => slow * Math.exp((rate - decay) * t) + (distance - slow) * Math.exp(-(rate + decay) * t);
}

/** The last milliseconds of a settling time, in which the motion stays at its goal. */
export const REST = 200;

const STEP = 20;
const REST_DISTANCE = 0.0005;
const LONGEST = 1200000;
const UNDAMPED = 60000;

/** Milliseconds until a motion has stayed at its goal for `REST`. One that never rests lasts a minute. */
export function settlingTime(motion: Motion): number {
  for (let time = 0, resting = 0; time < LONGEST; time += STEP) {
    resting = Math.abs(motion(time / 1000)) < REST_DISTANCE ? resting + STEP : 0;
    if (resting > REST) return time;
  }
  return UNDAMPED;
}

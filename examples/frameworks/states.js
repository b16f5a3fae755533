// The three apps look the same, so they share their states.

/** Comes in from these values, and leaves for them. */
const between = (away, present) => ({ initial: away, animate: present, exit: away });

export const fade = between({ opacity: 0 }, { opacity: 1 });
export const pop = between({ scale: 0.9, y: 24 }, { scale: 1, y: 0 });
export const unfold = between({ height: 0 }, { height: 'auto' });
export const lively = { whileHover: { scale: 1.1 }, whilePress: { scale: 0.9 } };
export const reveal = { initial: { opacity: 0, y: 40 }, whileInView: { opacity: 1, y: 0 }, viewport: { once: true } };
export const slide = { enterFrom: { opacity: 0, transform: 'translateX(40px)' } };

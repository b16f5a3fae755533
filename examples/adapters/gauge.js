const context = document.querySelector('canvas').getContext('2d');
const gauges = [];

/** Stands for a charting library's widget: a ring whose state is private. */
export class Gauge {
  #level = 0.35;
  #tint = [61, 155, 255];

  constructor(radius) {
    this.radius = radius;
    gauges.push(this);
  }

  getLevel() {
    return this.#level;
  }

  setLevel(level) {
    this.#level = level;
  }

  getTint() {
    return `rgb(${this.#tint})`;
  }

  setTint(red, green, blue) {
    this.#tint = [red, green, blue];
  }
}

function arc(radius, level, color) {
  context.strokeStyle = color;
  context.beginPath();
  context.arc(500, 500, radius, -Math.PI / 2, (level * 2 - 0.5) * Math.PI);
  context.stroke();
}

/** Draws every gauge. */
export function draw() {
  context.clearRect(0, 0, 1000, 1000);
  Object.assign(context, { lineWidth: 34, lineCap: 'round' });
  for (const gauge of gauges) {
    arc(gauge.radius, 1, '#8882');
    arc(gauge.radius, gauge.getLevel(), gauge.getTint());
  }
}

// Replaces the page's clock and frames before any library loads. `realNow` is what the benchmark is timed with.
{
  let time = 1000;
  let requests = new Map();
  let lastId = 0;
  window.realNow = performance.now.bind(performance);
  performance.now = () => time;
  Date.now = () => 1.7e12 + time;
  window.requestAnimationFrame = (callback) => (requests.set(++lastId, callback), lastId);
  window.cancelAnimationFrame = (id) => requests.delete(id);
  window.stepFrame = (ms) => {
    const due = requests;
    time += ms;
    requests = new Map();
    due.forEach((callback) => callback(time));
  };
}

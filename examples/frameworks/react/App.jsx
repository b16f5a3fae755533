import { animated, Layout, Presence, Reorder, useSpringValue, useValue } from 'kit/react';
import { useRef, useState } from 'react';
import { ANSWER, NOTES, TABS, TASKS } from '../content.js';
import { fade, lively, pop, reveal, slide, unfold } from '../states.js';

function Modal() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Open</button>
      <Presence>
        {open && (
          <animated.div className="backdrop" {...fade} onClick={() => setOpen(false)}>
            <animated.div role="dialog" aria-label="Saved" {...pop}>
              <p>Your changes are saved.</p>
              <button>Close</button>
            </animated.div>
          </animated.div>
        )}
      </Presence>
    </>
  );
}

function Accordion() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button aria-expanded={open} onClick={() => setOpen(!open)}>
        How does it work?
      </button>
      <Presence>
        {open && (
          <animated.div className="answer" {...unfold}>
            <p>{ANSWER}</p>
          </animated.div>
        )}
      </Presence>
    </>
  );
}

function Tabs() {
  const [current, setCurrent] = useState(TABS[0]);
  return (
    <Layout as="nav">
      {TABS.map((tab) => (
        <button key={tab} aria-current={tab === current} onClick={() => setCurrent(tab)}>
          {tab}
          {tab === current && <span className="marker" data-layout-id="marker" />}
        </button>
      ))}
    </Layout>
  );
}

function Toasts() {
  const [toasts, setToasts] = useState([]);
  const count = useRef(0);
  return (
    <>
      <button onClick={() => setToasts([...toasts, ++count.current])}>Notify</button>
      <Layout className="toasts" {...slide}>
        {toasts.map((id) => (
          <button key={id} onClick={() => setToasts(toasts.filter((each) => each !== id))}>
            Message {id}
          </button>
        ))}
      </Layout>
    </>
  );
}

function Tasks() {
  const [tasks, setTasks] = useState(TASKS);
  return (
    <Reorder values={tasks} onReorder={setTasks}>
      {tasks.map((task) => (
        <li key={task}>{task}</li>
      ))}
    </Reorder>
  );
}

function Counter() {
  const [count, setCount] = useState(0);
  const smooth = useSpringValue(count, { bounce: 0, duration: 400 });
  const rounded = useValue(() => Math.round(smooth.get()));
  return (
    <>
      <button onClick={() => setCount(count + 100)}>Add 100</button>
      <animated.output>{rounded}</animated.output>
    </>
  );
}

const Like = () => <animated.button {...lively}>Like</animated.button>;

export default function App() {
  return (
    <>
      <section id="modal">
        <h2>Modal</h2>
        <Modal />
      </section>
      <section id="like">
        <h2>Hover and press</h2>
        <Like />
      </section>
      <section id="counter">
        <h2>Counter</h2>
        <Counter />
      </section>
      <section id="tabs">
        <h2>Tabs</h2>
        <Tabs />
      </section>
      <section id="accordion">
        <h2>Accordion</h2>
        <Accordion />
      </section>
      <section id="toasts">
        <h2>Toasts</h2>
        <Toasts />
      </section>
      <section id="tasks">
        <h2>Sortable list</h2>
        <Tasks />
      </section>
      {NOTES.map((note) => (
        <animated.article key={note} {...reveal}>
          {note}
        </animated.article>
      ))}
    </>
  );
}

// A Server Component: it needs no 'use client' of its own.
import { animated, Presence } from 'kit/react';
import { NOTES } from '../../content.js';
import { lively } from '../../states.js';

const rise = { hidden: { opacity: 0, y: 24 }, shown: { opacity: 1, y: 0 } };

export default function Page() {
  return (
    <>
      <Presence initial={false}>
        <animated.h1 variants={rise} initial="hidden" animate="shown">
          kit in Next.js
        </animated.h1>
      </Presence>
      <animated.main initial="hidden" animate="shown" transition={{ staggerChildren: 120 }}>
        {NOTES.map((note) => (
          <animated.section key={note} variants={rise}>
            <p>{note}</p>
            <animated.button {...lively}>Like</animated.button>
          </animated.section>
        ))}
      </animated.main>
    </>
  );
}

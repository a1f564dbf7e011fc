'use client';
import { useEffect } from 'react';
import { check } from '../check.js';

export default function Page() {
  useEffect(() => {
    check(() => new Worker(new URL('../tasks.js', import.meta.url), { type: 'module' })).then(
      (report) => console.log(JSON.stringify(report)),
    );
  }, []);
  return <p>Next</p>;
}

import { expect, test } from 'vitest';
import { check } from './check.js';

test('runs TypeScript tasks', async () => {
  expect(await check()).toMatchObject({ byUrl: 42, withLoader: 42 });
}, 180_000);

// Running several tasks so that a failure in one task does not cut the others short.

import { UserError } from './error.js';
import { inParallel } from './parallel.js';

/**
 * Like `Promise.all`, but waits for every task to end before it throws. If several tasks fail, each
 * with a `UserError`, their messages are joined into one error.
 */
export async function settle<T extends readonly Promise<unknown>[] | []>(
  tasks: T,
): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }> {
  const errors = (await Promise.allSettled<unknown>(tasks)).flatMap((outcome): unknown[] =>
    outcome.status === 'rejected' ? [outcome.reason] : [],
  );
  if (errors.length > 1 && errors.every((error) => error instanceof UserError)) {
    throw new UserError(errors.map(({ message }) => message).join('\n'));
  }
  return Promise.all(tasks);
}

/** `inParallel`, but every task runs to its end, as with `settle`. */
export async function allInParallel<T, R>(
  items: Iterable<T>,
  task: (item: T) => Promise<R>,
): Promise<R[]> {
  const tasks: Promise<R>[] = [];
  await inParallel(items, (item) => {
    const running = task(item);
    tasks.push(running);
    return running.catch(() => undefined);
  });
  return settle(tasks);
}

/** Maps items one after another. Every task runs, as with `settle`. */
export async function allInTurn<T, R>(
  items: T[],
  task: (item: T, index: number) => Promise<R>,
): Promise<R[]> {
  const tasks: Promise<R>[] = [];
  for (const [index, item] of items.entries()) {
    const running = task(item, index);
    tasks.push(running);
    await running.catch(() => undefined);
  }
  return settle(tasks);
}

import { setImmediate as endOfTurn } from 'node:timers/promises';

/** The members of a group go on side by side, and each may read a page next, so this bounds their memory. */
const GROUP = 8;

/**
 * Gives a function that waits until the event loop has read the requests that have arrived, and then lets its callers
 * go on in groups. To run one step for several requests in a row is much faster than to take each request from its
 * socket through the database and back. A caller that is alone waits for no other.
 */
export function gathering(): () => Promise<void> {
  let open: { size: number; start: Promise<void> } | undefined;
  return function gather() {
    if (!open || open.size === GROUP) {
      const start: Promise<void> = endOfTurn().then(() => {
        if (open?.start === start) open = undefined;
      });
      open = { size: 0, start };
    }
    open.size++;
    return open.start;
  };
}

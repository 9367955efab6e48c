import { Worker } from 'node:worker_threads';

const [IDLE, FIRED] = [0, -1];
const [TICKET, MILLISECONDS, PROCESS] = [0, 1, 2];

const WATCH = `
const cells = require('node:worker_threads').workerData;
for (;;) {
  const ticket = Atomics.load(cells, ${TICKET});
  const [limit, id] = [ticket > ${IDLE} ? cells[${MILLISECONDS}] : Infinity, cells[${PROCESS}]];
  if (Atomics.wait(cells, ${TICKET}, ticket, limit) !== 'timed-out') continue;
  if (Atomics.compareExchange(cells, ${TICKET}, ticket, ${FIRED}) !== ticket) continue;
  try { process.kill(id, 'SIGKILL'); } catch {}
}`;

let cells: Int32Array | undefined;
let tickets = 0;

/**
 * Ends a process after a time, unless the returned function is called before. That returns true if it came too late.
 * It takes a thread, since this one blocks while it waits for the process.
 */
export function killLater(processId: number, milliseconds: number): () => boolean {
  if (!cells) {
    cells = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
    new Worker(WATCH, { eval: true, workerData: cells, execArgv: [] }).unref();
  }
  const shared = cells;
  const announce = (ticket: number): number => {
    const previous = Atomics.exchange(shared, TICKET, ticket);
    Atomics.notify(shared, TICKET);
    return previous;
  };
  shared[MILLISECONDS] = Math.min(Math.max(1, Math.ceil(milliseconds)), 2 ** 31 - 1);
  shared[PROCESS] = processId;
  announce(++tickets);
  return () => announce(IDLE) === FIRED;
}

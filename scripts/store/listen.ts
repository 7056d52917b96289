import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';

/** Listens on loopback, on the preferred port if that is free, and returns the port. */
export async function listen(server: Server, preferred = 0): Promise<number> {
  const on = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening');
  await on(preferred).catch(() => on(0));
  return (server.address() as AddressInfo).port;
}

import { program } from './programs.ts';

/** Launch options for the system's Chromium, which then resolves no name but this machine's. */
export const chromiumOptions = () => ({
  executablePath: program('chromium'),
  args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'],
});

import { afterAll, afterEach } from 'vitest';
import { phpLog } from './store.ts';

declare module 'vitest' {
  interface TaskMeta {
    skipReason?: string;
  }
}

afterEach(() => phpLog.check());
afterAll(() => phpLog.check());

import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { checkout } from '../../scripts/lib/files.ts';

const ERROR = /^\[[^\]]+\] (PHP [A-Z]|WordPress database error)/;
const PLUGIN_FILES = [checkout, '/plugins/woonoow'].flatMap((root) =>
  ['includes/', 'woonoow.php', 'uninstall.php'].map((path) => `${root}/${path}`),
);
const PLUGIN_CLASS = /\bWooNooW\\(?!LocalStore|Tests|Fixtures)/;

const fromPlugin = (entry: string) => PLUGIN_CLASS.test(entry) || PLUGIN_FILES.some((path) => entry.includes(path));

/** Follows a store's PHP log for notices, warnings, deprecations and database errors that the plugin caused. */
export class PhpLog {
  private offset: number;
  private allowed: RegExp[] = [];

  constructor(private readonly file: string) {
    this.offset = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  }

  /** Lasts until the next check. */
  allow(pattern: RegExp): void {
    this.allowed.push(pattern);
  }

  /** Throws for what was logged since the last check. */
  check(): void {
    const errors = this.newText()
      .split(/^(?=\[\d\d-\w{3}-\d{4} )/m)
      .filter(
        (entry) => ERROR.test(entry) && fromPlugin(entry) && !this.allowed.some((pattern) => pattern.test(entry)),
      );
    this.allowed = [];
    if (errors.length > 0) throw new Error(`The plugin caused PHP errors:\n${errors.slice(0, 10).join('')}`);
  }

  private newText(): string {
    const descriptor = openSync(this.file, 'a+');
    const text = Buffer.alloc(Math.max(0, fstatSync(descriptor).size - this.offset));
    this.offset += readSync(descriptor, text, 0, text.length, this.offset);
    closeSync(descriptor);
    return text.toString();
  }
}

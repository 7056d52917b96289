import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { program } from '../setup/programs.ts';

export interface Message {
  file: string;
  text: string;
  plural?: string;
  context?: string;
  comment?: string;
}

interface Call {
  file: string;
  line: number;
  name: string;
  comment: string;
  /** Null for an argument that is not a plain string. */
  literals: (string | null)[];
}

type Role = 'text' | 'plural' | 'context' | 'count';

const named = (names: string, roles: Role[]) => names.split(' ').map((name) => [name, roles] as const);
const SIGNATURES = new Map([
  ...named('__ _e esc_html__ esc_html_e esc_attr__ esc_attr_e', ['text']),
  ...named('_x _ex esc_html_x esc_attr_x', ['text', 'context']),
  ...named('_n', ['text', 'plural', 'count']),
  ...named('_n_noop', ['text', 'plural']),
  ...named('_nx', ['text', 'plural', 'count', 'context']),
]);

function phpCalls(root: string, files: string[]): Call[] {
  const args = [join(import.meta.dirname, 'extract-php.php'), [...SIGNATURES.keys()].join(), ...files];
  return JSON.parse(execFileSync(program('php'), args, { cwd: root, encoding: 'utf8', maxBuffer: 1e8 })) as Call[];
}

function scriptCalls(root: string, file: string): Call[] {
  const text = readFileSync(resolve(root, file), 'utf8');
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const calls: Call[] = [];
  let previous = 0;

  (function visit(node: ts.Node) {
    if (ts.isCallExpression(node) && ts.isIdentifier(node.expression) && SIGNATURES.has(node.expression.text)) {
      const start = node.getStart(source);
      // As in PHP, a comment belongs to the first call after it.
      const comments = text.slice(previous, start).match(/\/\*+\s*translators:[^]*?\*\/|\/\/\s*translators:.*/g);
      previous = start;
      calls.push({
        file,
        line: source.getLineAndCharacterOfPosition(start).line + 1,
        name: node.expression.text,
        comment: comments?.at(-1) ?? '',
        literals: node.arguments.map((argument) => (ts.isStringLiteralLike(argument) ? argument.text : null)),
      });
    }
    ts.forEachChild(node, visit);
  })(source);
  return calls;
}

function toMessages({ file, line, name, comment, literals }: Call): Message[] {
  const roles = SIGNATURES.get(name) ?? [];
  if (literals[roles.length] !== 'woonoow') return [];

  const read = (role: Role) => {
    const literal = literals[roles.indexOf(role)];
    if (literal === null)
      throw new Error(`${file}:${line}: ${name}() needs a plain string, or it cannot be translated.`);
    return literal;
  };
  const note = comment
    .replace(/^\/[/*]+|\*\/$/g, '')
    .replace(/\s*\n\s*\*?\s*/g, ' ')
    .trim();
  return [
    { file, text: read('text') ?? '', plural: read('plural'), context: read('context'), comment: note || undefined },
  ];
}

/** The messages of our text domain in PHP and TypeScript files, given relative to `root`. */
export function extract(root: string, files: string[]): Message[] {
  const php = files.filter((file) => file.endsWith('.php'));
  const scripts = files.filter((file) => /(?<!\.test)\.tsx?$/.test(file));
  return [...phpCalls(root, php), ...scripts.flatMap((file) => scriptCalls(root, file))].flatMap(toMessages);
}

<?php

/** Prints, as JSON, each call of a named function in the given files: its literal arguments and its translators' comment. */

declare(strict_types=1);

[, $functions] = $argv;
$calls = [];

foreach (array_slice($argv, 2) as $file) {
    $tokens = array_values(array_filter(
        PhpToken::tokenize((string) file_get_contents($file)),
        static fn (PhpToken $token): bool => !$token->is(T_WHITESPACE),
    ));
    $comment = '';
    foreach ($tokens as $position => $token) {
        if ($token->is([T_COMMENT, T_DOC_COMMENT]) && str_contains($token->text, 'translators:')) {
            $comment = $token->text;
        }
        $name = ltrim($token->text, '\\');
        if (!in_array($name, explode(',', $functions), true) || !($tokens[$position + 1] ?? null)?->is('(')) {
            continue;
        }
        $arguments = [[]];
        for ($next = $position + 2, $depth = 0; $depth > 0 || !$tokens[$next]->is(')'); $next++) {
            $depth += (int) $tokens[$next]->is(['(', '[']) - (int) $tokens[$next]->is([')', ']']);
            if ($depth === 0 && $tokens[$next]->is(',')) {
                $arguments[] = [];
            } else {
                $arguments[count($arguments) - 1][] = $tokens[$next];
            }
        }
        $calls[] = ['file' => $file, 'line' => $token->line, 'name' => $name, 'comment' => $comment, 'literals' => array_map(
            static function (array $argument): ?string {
                if (count($argument) !== 1 || !$argument[0]->is(T_CONSTANT_ENCAPSED_STRING)) {
                    return null;
                }
                $text = substr($argument[0]->text, 1, -1);

                return $argument[0]->text[0] === '"' ? stripcslashes($text) : strtr($text, ["\\'" => "'", '\\\\' => '\\']);
            },
            $arguments,
        )];
        $comment = '';
    }
}

echo json_encode($calls, JSON_THROW_ON_ERROR);

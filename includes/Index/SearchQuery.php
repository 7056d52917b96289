<?php

declare(strict_types=1);

namespace WooNooW\Index;

/** What someone typed, and the ways to read it. */
final readonly class SearchQuery
{
    private const MAX_WORDS = 8;

    public function __construct(public string $text)
    {
    }

    /** What follows a leading `#`. */
    public function orderNumber(): ?string
    {
        return preg_match('/^#\s*(\S+)$/u', $this->text, $match) === 1 ? $match[1] : null;
    }

    public function isPhone(): bool
    {
        return preg_match('~^\(?\+?[\d\s().\-/]+$~', $this->text) === 1 && strlen(Terms::digits($this->text)) >= 6;
    }

    /** @return list<string> As typed. */
    public function runs(): array
    {
        return array_slice(
            preg_split('/[\s\p{Z},]+/u', $this->text, -1, PREG_SPLIT_NO_EMPTY) ?: [],
            0,
            self::MAX_WORDS,
        );
    }

    /**
     * The strictest reading first; the first that finds anything counts. An order matches a reading if, for each of
     * its words, it has a term that starts with one of that word's spellings.
     *
     * @return list<non-empty-list<non-empty-list<string>>>
     */
    public function readings(): array
    {
        $runs = array_slice(Terms::runs($this->text), 0, self::MAX_WORDS);
        if ($runs === []) {
            return [];
        }
        $readings = [];
        if ($this->orderNumber() !== null) {
            $readings[] = [[Terms::ofOrderNumber($this->orderNumber())]];
            if (ctype_digit($this->orderNumber())) {
                return $readings;
            }
        }
        if ($this->isPhone()) {
            $spellings = [Terms::compact($this->text), Terms::digits($this->text), Terms::nationalNumber($this->text)];
            $readings[] = [array_values(array_unique(array_map(Terms::cut(...), $spellings)))];
        }
        $readings[] = array_map(static fn (array $words): array => [Terms::cut(implode('', $words))], $runs);
        // An address that is not in the store must not find its parts in other people's.
        if (!str_contains($this->text, '@')) {
            $readings[] = array_map(
                static fn (string $word): array => [$word],
                array_slice(array_merge(...$runs), 0, self::MAX_WORDS),
            );
        }

        return array_values(array_unique($readings, SORT_REGULAR));
    }
}

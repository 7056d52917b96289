<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Api\ApiError;
use WooNooW\Core\Clock;
use WooNooW\Core\Money;
use WooNooW\Core\Statuses;
use WooNooW\Index\SearchQuery;

/** Which orders, in which order. */
final readonly class OrderFilter
{
    /**
     * @param list<string> $statuses Empty for all but drafts and trash.
     * @param string|null $from UTC, included.
     * @param string|null $until UTC, not included.
     * @param list<int>|null $ids
     * @param array<string, mixed> $figure Values under FigureFilters::KEYS.
     */
    public function __construct(
        public ?SearchQuery $search = null,
        public array $statuses = [],
        public ?string $from = null,
        public ?string $until = null,
        public ?string $paymentMethod = null,
        public int|string|null $customer = null,
        public ?int $product = null,
        public ?string $country = null,
        public ?string $totalMin = null,
        public ?string $totalMax = null,
        public ?array $ids = null,
        public string $orderBy = 'date',
        public bool $descending = true,
        public array $figure = [],
    ) {
    }

    /** @param array<string, mixed> $input Valid by the list's schema. */
    public static function fromInput(array $input, string $path = ''): self
    {
        $input = array_filter($input, static fn (mixed $value): bool => $value !== '');
        $errors = [];
        if (isset($input['date_start'], $input['date_end']) && $input['date_start'] > $input['date_end']) {
            $errors["{$path}date_end"] = __('The last day is before the first.', 'woonoow');
        }
        if (
            isset($input['total_min'], $input['total_max']) &&
            Money::toMinor($input['total_min'], 6) > Money::toMinor($input['total_max'], 6)
        ) {
            $errors["{$path}total_max"] = __('The highest total is below the lowest.', 'woonoow');
        }
        ApiError::refuseAny($errors);
        $customer = $input['customer'] ?? null;

        return new self(
            isset($input['search']) ? new SearchQuery($input['search']) : null,
            Statuses::parse($input['status'] ?? ''),
            isset($input['date_start']) ? Clock::dayStart($input['date_start']) : null,
            isset($input['date_end']) ? Clock::dayStart($input['date_end'], 1) : null,
            $input['payment_method'] ?? null,
            $customer !== null && ctype_digit($customer) ? (int) $customer : $customer,
            $input['product'] ?? null,
            isset($input['country']) ? strtoupper($input['country']) : null,
            $input['total_min'] ?? null,
            $input['total_max'] ?? null,
            $input['ids'] ?? null,
            $input['orderby'] ?? 'date',
            ($input['order'] ?? 'desc') === 'desc',
            array_filter(
                wp_array_slice_assoc($input, FigureFilters::KEYS),
                static fn (mixed $value): bool => $value !== false,
            ),
        );
    }

    public function accepts(string $status): bool
    {
        return $this->statuses === [] && $this->ids === null
            ? !in_array($status, Statuses::HIDDEN, true)
            : $this->statuses === [] || in_array($status, $this->statuses, true);
    }
}

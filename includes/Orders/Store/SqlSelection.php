<?php

declare(strict_types=1);

namespace WooNooW\Orders\Store;

use WooNooW\Core\Database;
use WooNooW\Core\Sql;
use WooNooW\Core\Statuses;

/** A filter as SQL over one source. Building it counts the matches, which also settles how the search is read. */
final class SqlSelection implements OrderSelection
{
    private const COMMON_FROM = 500;
    private const COMMON_ONE_IN = 50;

    private readonly Sql $table;
    private Sql $from;
    private Sql $where;

    /** @var array<int|string, int> By the status as stored. */
    private array $counts = [];

    public function __construct(
        private readonly Database $db,
        private readonly Source $source,
        private readonly OrderFilter $filter,
    ) {
        $this->table = $this->from = $source->table($filter);
        $conditions = $this->conditions();
        $this->where = Sql::all($conditions);
        if ($filter->search === null) {
            $this->counts = $conditions === [] ? array_map(intval(...), $source->tally('status')) : $this->count();

            return;
        }
        foreach ($source->search($filter->search, $this->table) as $reading) {
            $this->from = $reading['from'];
            $this->where = Sql::all([$reading['where'], ...$conditions]);
            $this->counts = $this->count();
            if ($this->isCommon() && !$this->ranksByNumber()) {
                $this->from = $this->table;
                $this->where = Sql::all([$reading['test'], ...$conditions]);
            }
            if ($this->counts !== []) {
                break;
            }
        }
    }

    /** The account's orders, and those that it placed as a guest; or all orders of a billing email. */
    public static function ofCustomer(int|string $customer): Sql
    {
        if (is_string($customer)) {
            return new Sql('billing_email = ?', [$customer]);
        }
        $email = get_userdata($customer)->user_email ?? '';

        return $email === ''
            ? new Sql('customer_id = ?', [$customer])
            : new Sql('(customer_id = ? OR (customer_id = 0 AND billing_email = ?))', [$customer, $email]);
    }

    public function counts(): array
    {
        $counts = [];
        foreach ($this->counts as $stored => $count) {
            $status = Statuses::slug((string) $stored);
            $counts[$status] = ($counts[$status] ?? 0) + $count;
        }

        return $counts;
    }

    public function total(): int
    {
        return array_sum($this->accepted());
    }

    public function ids(int $limit, int $offset = 0): array
    {
        return $offset >= $this->total()
            ? []
            : $this->query(new Sql('TRUE'), $this->filter->descending, $limit, $offset);
    }

    public function beyond(int $id, int $limit, bool $backwards = false): array
    {
        $keys = $this->sortKeys();
        $named = array_map(
            static fn (int $index, Sql $key): Sql => new Sql("? AS k$index", [$key]),
            array_keys($keys),
            $keys,
        );
        $row =
            $this->db->rows("SELECT ? FROM ? WHERE {$this->source->column('id')} = ?", [
                Sql::join(', ', $named),
                $this->table,
                $id,
            ])[0] ?? null;
        if ($row === null || $this->total() === 0) {
            return [];
        }
        $descending = $this->filter->descending !== $backwards;
        $past = new Sql('FALSE');
        foreach (array_reverse($keys, true) as $index => $key) {
            // Spelled out, because a row comparison would not use the index.
            $value = $row["k$index"];
            $past = new Sql($descending ? '(? <= ? AND (? < ? OR ?))' : '(? >= ? AND (? > ? OR ?))', [
                $key,
                $value,
                $key,
                $value,
                $past,
            ]);
        }

        return $this->query($past, $descending, $limit, 0);
    }

    /** Where many orders match, walking the sort's index fills a page sooner than sorting them all. */
    private function isCommon(): bool
    {
        return $this->total() >= self::COMMON_FROM &&
            $this->total() * self::COMMON_ONE_IN >= array_sum($this->source->tally('status'));
    }

    /** @return list<int> */
    private function query(Sql $condition, bool $descending, int $limit, int $offset): array
    {
        $accepted = array_map(strval(...), array_keys($this->accepted()));
        $refused = array_values(array_diff(array_map(strval(...), array_keys($this->counts)), $accepted));
        // One status reads its own index in order. For several, the function keeps MySQL on the sort's index.
        $status = match (true) {
            count($accepted) === 1 => new Sql('o.status = ?', $accepted),
            $refused === [] => new Sql('TRUE'),
            default => new Sql('FIELD(o.status, ?) = 0', [$refused]),
        };
        $direction = $descending ? ' DESC' : ' ASC';

        return $this->db->ids("SELECT {$this->source->column('id')} FROM ? WHERE ? ORDER BY ?$direction LIMIT ?, ?", [
            $this->from,
            Sql::all([$this->where, $status, $condition]),
            Sql::join("$direction, ", $this->sortKeys()),
            $offset,
            $limit,
        ]);
    }

    /** @return list<Sql> */
    private function sortKeys(): array
    {
        $column = fn (string $name): Sql => new Sql($this->source->column($name));
        $keys = array_map(
            $column,
            match ($this->filter->orderBy) {
                'date' => ['created', 'id'],
                'total' => ['total', 'id'],
                'customer' => ['name', 'id'],
                'status' => ['status', 'created', 'id'],
                default => ['id'],
            },
        );
        $search = $this->filter->search;
        if ($search !== null && $this->ranksByNumber()) {
            // The order with exactly this number comes before those that only start with it.
            array_unshift($keys, new Sql('(? = ?)', [$column('number'), $search->orderNumber() ?? $search->text]));
        }

        return $keys;
    }

    private function ranksByNumber(): bool
    {
        return $this->filter->orderBy === 'date' &&
            $this->filter->descending &&
            preg_match('/\d/', $this->filter->search->text ?? '') === 1;
    }

    /** @return array<int|string, int> */
    private function accepted(): array
    {
        return array_filter(
            $this->counts,
            fn (int|string $stored): bool => $this->filter->accepts(Statuses::slug((string) $stored)),
            ARRAY_FILTER_USE_KEY,
        );
    }

    /** @return array<int|string, int> */
    private function count(): array
    {
        return array_map(
            intval(...),
            $this->db->pairs('SELECT o.status, COUNT(*) FROM ? WHERE ? GROUP BY o.status', [$this->from, $this->where]),
        );
    }

    /** @return list<Sql> */
    private function conditions(): array
    {
        $filter = $this->filter;
        [$id, $created, $total] = array_map($this->source->column(...), ['id', 'created', 'total']);
        $byRefund = isset($filter->figure['refunded']);
        $when = static fn (mixed $value, string $sql): ?Sql => $value === null ? null : new Sql($sql, [$value]);

        return array_values(
            array_filter([
                $when($byRefund ? null : $filter->from, "$created >= ?"),
                $when($byRefund ? null : $filter->until, "$created < ?"),
                ...FigureFilters::conditions($filter, $id, $this->db),
                $when($filter->paymentMethod, 'o.payment_method = ?'),
                $when($filter->totalMin, "$total >= CAST(? AS DECIMAL(26,8))"),
                $when($filter->totalMax, "$total <= CAST(? AS DECIMAL(26,8))"),
                $when($filter->ids, "$id IN (?)"),
                $when(
                    $filter->customer === null ? null : self::ofCustomer($filter->customer),
                    "$id IN (SELECT id FROM {wc_orders} WHERE ?)",
                ),
                $filter->product === null ? null : $this->source->hasProduct($filter->product),
                $filter->country === null ? null : $this->source->inCountry($filter->country),
            ]),
        );
    }
}

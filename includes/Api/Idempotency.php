<?php

declare(strict_types=1);

namespace WooNooW\Api;

use Closure;
use WooNooW\Core\Binary;
use WooNooW\Core\Busy;
use WooNooW\Core\Clock;
use WooNooW\Core\Database;
use WooNooW\Core\Job;
use WooNooW\Core\Locks;
use WP_REST_Request;

/** Makes a repeat of a request with the same `Idempotency-Key` header return the first one's result. */
final readonly class Idempotency implements Job
{
    private const KEPT_FOR = DAY_IN_SECONDS;

    public function __construct(private Database $db, private Locks $locks)
    {
    }

    /**
     * @param array<string, mixed> $input
     * @param Closure(): int $work Returns the ID of what it made. If it throws an ApiError, it must have made nothing.
     */
    public function once(WP_REST_Request $request, array $input, Closure $work): int
    {
        $header = trim((string) $request->get_header('Idempotency-Key'));
        if ($header === '') {
            return $work();
        }
        $key = new Binary(hash('sha256', get_current_user_id() . " {$request->get_route()} $header", true));
        $fingerprint = hash('sha256', serialize($input), true);

        return $this->locks->hold(
            'request:' . bin2hex($key->bytes),
            function () use ($key, $fingerprint, $work): int {
                $earlier =
                    $this->db->rows('SELECT fingerprint, result FROM {woonoow_requests} WHERE request_key = ?', [
                        $key,
                    ])[0] ?? null;
                if ($earlier !== null) {
                    return $this->replay($earlier, $fingerprint);
                }
                $this->db->run('INSERT INTO {woonoow_requests} VALUES (?, ?, NULL, ?)', [
                    $key,
                    new Binary($fingerprint),
                    Clock::now(),
                ]);
                try {
                    $result = $work();
                } catch (ApiError | Busy $refusal) {
                    $this->db->run('DELETE FROM {woonoow_requests} WHERE request_key = ?', [$key]);
                    throw $refusal;
                }
                $this->db->run('UPDATE {woonoow_requests} SET result = ? WHERE request_key = ?', [$result, $key]);

                return $result;
            },
            60,
        );
    }

    /** Forgets old keys. */
    public function run(int $id): bool
    {
        $this->db->run('DELETE FROM {woonoow_requests} WHERE created < ?', [Clock::now(-self::KEPT_FOR)]);

        return false;
    }

    /** @param array<string, string|null> $earlier */
    private function replay(array $earlier, string $fingerprint): int
    {
        if ($earlier['result'] === null) {
            throw new ApiError(
                'request_interrupted',
                __(
                    'An earlier try was cut off, and may have gone through. Reload and check before you try again.',
                    'woonoow',
                ),
                409,
            );
        }
        if ($earlier['fingerprint'] !== $fingerprint) {
            throw new ApiError(
                'request_already_done',
                __('This was saved already, with other values. Reload to see it.', 'woonoow'),
                409,
            );
        }

        return (int) $earlier['result'];
    }
}

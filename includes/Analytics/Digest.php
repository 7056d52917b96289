<?php

declare(strict_types=1);

namespace WooNooW\Analytics;

use WooNooW\Analytics\Reports\OverviewReport;
use WooNooW\Core\Claims;
use WooNooW\Core\Clock;
use WooNooW\Core\Container;
use WooNooW\Core\Day;
use WooNooW\Core\Job;
use WooNooW\Core\Money;
use WooNooW\Index\OrderIndex;
use WooNooW\Index\Sales\Segments;

/** Mails yesterday's or last week's main figures, each morning or on the week's first. */
final readonly class Digest implements Job
{
    private const HOUR = 7;

    public function __construct(private Container $container, private Claims $claims)
    {
    }

    /** @return array<string, mixed> All of the reports' settings. */
    public static function settings(): array
    {
        $defaults = Segments::DEFAULTS + [
            'digest' => 'off',
            'digest_recipients' => [(string) get_option('admin_email')],
        ];

        return array_intersect_key((array) get_option(Segments::OPTION, []), $defaults) + $defaults;
    }

    public function run(int $id): bool
    {
        ['digest' => $kind, 'digest_recipients' => $recipients] = self::settings();
        // Incomplete figures can wait for the next hour.
        if ($kind === 'off' || !$this->container->get(OrderIndex::class)->freshen()['ready']) {
            return false;
        }
        $today = Clock::today(-self::HOUR);
        if (
            $this->claims->claim("digest_$kind", $this->range($kind, $today)['date_end']) &&
            !$this->send($kind, $recipients, $today)
        ) {
            $this->claims->giveBack("digest_$kind");
        }

        return false;
    }

    /** @param list<string> $recipients */
    public function send(string $kind, array $recipients, ?string $today = null): bool
    {
        $input = $this->range($kind, $today ?? Clock::today());
        $run = fn (array $more): array => $this->container
            ->get(ReportRunner::class)
            ->run($this->container->get(OverviewReport::class), $input + $more);
        $switched = switch_to_locale(get_locale());
        try {
            $reports = [$run([])];
            foreach (array_slice($reports[0]['currencies'], 1) as $currency) {
                $report = $run(['currency' => $currency]);
                if (
                    $report['overview']['total_orders'] > 0 ||
                    Money::toMinor($report['overview']['refunds'], 4) !== 0
                ) {
                    $reports[] = $report;
                }
            }
            $mail = $this->container->get(DigestMail::class);

            return wp_mail($recipients, $mail->subject($reports[0]), $mail->body($reports), [
                'Content-Type: text/html; charset=UTF-8',
            ]);
        } finally {
            if ($switched) {
                restore_previous_locale();
            }
        }
    }

    /** @return array{date_start: string, date_end: string} */
    private function range(string $kind, string $today): array
    {
        $next = $kind === 'weekly' ? Day::week($today, Period::firstWeekday()) : $today;

        return ['date_start' => Day::add($next, $kind === 'weekly' ? -7 : -1), 'date_end' => Day::add($next, -1)];
    }
}

<?php

declare(strict_types=1);

namespace WooNooW\Index;

use WooNooW\Core\Container;
use WooNooW\Core\Environment;
use WooNooW\Core\Hooks;
use WP_CLI;

/** `wp woonoow index status|rebuild|verify`. */
final readonly class IndexCommand implements Hooks
{
    public function __construct(private Container $container, private Environment $environment)
    {
    }

    public function register(): void
    {
        WP_CLI::add_command('woonoow index status', fn () => $this->status(), [
            'shortdesc' => 'Prints the state of the order index as JSON.',
        ]);
        WP_CLI::add_command('woonoow index rebuild', fn () => $this->rebuild(), [
            'shortdesc' => 'Builds the order index from nothing.',
        ]);
        WP_CLI::add_command('woonoow index verify', fn () => $this->verify(), [
            'shortdesc' => 'Compares the index and the sales totals with the orders, and fails on any drift.',
        ]);
    }

    private function status(): void
    {
        WP_CLI::line((string) wp_json_encode($this->index()->status()));
    }

    private function rebuild(): void
    {
        $index = $this->index();
        $index->rebuild();
        $shown = 0;
        while ($index->step(60)) {
            $percent = (int) ($index->status()['progress'] * 10) * 10;
            if ($percent > $shown) {
                WP_CLI::log(($shown = $percent) . '%');
            }
        }
        WP_CLI::success('The order index is ready.');
    }

    private function verify(): void
    {
        if (!$this->index()->status()['ready']) {
            WP_CLI::error('The index is still being built. Wait, or run: wp woonoow index rebuild');
        }
        ['checked' => $checked, 'orders' => $orders, 'tables' => $tables] = $this->container
            ->get(Verifier::class)
            ->verify();
        $findings = [...array_map(static fn (int $id): string => "order $id", $orders), ...$tables];
        foreach (array_slice($findings, 0, 100) as $finding) {
            WP_CLI::log("Drift: $finding");
        }
        if ($findings !== []) {
            WP_CLI::error(
                sprintf(
                    'Drift in %d of %d orders and %d sums. Repair it with: wp woonoow index rebuild',
                    count($orders),
                    $checked,
                    count($tables),
                ),
            );
        }
        WP_CLI::success("No drift in $checked orders.");
    }

    private function index(): OrderIndex
    {
        $problem = $this->environment->problem();
        if ($problem !== null) {
            WP_CLI::error($problem['message']);
        }

        return $this->container->get(OrderIndex::class);
    }
}

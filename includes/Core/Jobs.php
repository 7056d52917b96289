<?php

declare(strict_types=1);

namespace WooNooW\Core;

/** Schedules and runs background work: through Action Scheduler, or WP-Cron where that is absent. */
final readonly class Jobs implements Hooks
{
    private const GROUP = 'woonoow';
    private const HOOK = 'woonoow/jobs/run';
    private const HOURLY = 'woonoow/jobs/hourly';

    public function __construct(private Container $container)
    {
    }

    public function register(): void
    {
        add_action(self::HOOK, $this->run(...), 10, 2);
        add_action(self::HOURLY, $this->resume(...));
    }

    /**
     * Does nothing if the same job is waiting already, and is due as soon.
     *
     * @param key-of<Features::JOBS> $name
     */
    public function schedule(string $name, int $id = 0, int $delaySeconds = 0): void
    {
        $args = [$name, $id];
        $due = time() + $delaySeconds;
        if (!$this->hasActionScheduler()) {
            if ((wp_next_scheduled(self::HOOK, $args) ?: PHP_INT_MAX) > $due) {
                wp_clear_scheduled_hook(self::HOOK, $args);
                wp_schedule_single_event($due, self::HOOK, $args);
            }

            return;
        }
        // A running action does not count: it may be past the work that this one is for.
        $waiting = [
            'hook' => self::HOOK,
            'args' => $args,
            'group' => self::GROUP,
            'status' => 'pending',
            'date' => $due,
            'date_compare' => '<=',
        ];
        if (as_get_scheduled_actions($waiting + ['per_page' => 1], 'ids') === []) {
            as_schedule_single_action($due, self::HOOK, $args, self::GROUP);
        }
    }

    /** Starts the upkeep jobs, which also pick up whatever a lost job left undone. */
    public function resume(): void
    {
        // WP-Cron keeps the beat, since it outlasts WooCommerce being switched off and on.
        if (wp_next_scheduled(self::HOURLY) === false) {
            wp_schedule_event(time() + HOUR_IN_SECONDS, 'hourly', self::HOURLY);
        }
        foreach (Features::UPKEEP as $name) {
            $this->schedule($name);
        }
    }

    public function cancelAll(): void
    {
        wp_unschedule_hook(self::HOOK);
        wp_unschedule_hook(self::HOURLY);
        if ($this->hasActionScheduler()) {
            as_unschedule_all_actions('', [], self::GROUP);
        }
    }

    private function run(string $name, int|string $id): void
    {
        if (
            isset(Features::JOBS[$name]) &&
            $this->container->get(Environment::class)->state()->canRead() &&
            $this->container->get(Features::JOBS[$name])->run((int) $id)
        ) {
            $this->schedule($name, (int) $id);
        }
    }

    private function hasActionScheduler(): bool
    {
        return did_action('action_scheduler_init') > 0;
    }
}

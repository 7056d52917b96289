<?php

/**
 * Runs what is due in WP-Cron and Action Scheduler, and returns how many jobs that was.
 */

declare(strict_types=1);

$ran = 0;

/** @var array<int, array<non-empty-string, array<array{schedule: string|false, args: list<mixed>}>>> $due */
$due = wp_get_ready_cron_jobs();
foreach ($due as $time => $hooks) {
    foreach ($hooks as $hook => $events) {
        foreach ($events as $event) {
            if ($event['schedule']) {
                wp_reschedule_event($time, $event['schedule'], $hook, $event['args']);
            }
            wp_unschedule_event($time, $hook, $event['args']);
            do_action_ref_array($hook, $event['args']);
            $ran++;
        }
    }
}

if (class_exists('ActionScheduler')) {
    $ran += ActionScheduler::runner()->run('Local store');
}

return $ran;

<?php

declare(strict_types=1);

namespace WooNooW\Orders\Read;

use WooNooW\Core\Clock;
use WooNooW\Core\Text;
use WooNooW\Orders\Store\OrderStore;

/** Everything that happened to an order, as one list. */
final readonly class Timeline
{
    public function __construct(private OrderStore $store)
    {
    }

    /**
     * @param array<string, mixed> $order An OrderDocument.
     * @return list<array<string, mixed>> Newest first.
     */
    public function of(array $order): array
    {
        $notes = $this->store->notes($order['id']);
        $creation = array_filter($notes, static fn (array $note): bool => ($note['event']['type'] ?? '') === 'created');

        // Within one second, this order is the order in which things happen.
        $events = [
            [
                'id' => 'created',
                'type' => 'created',
                'date' => $order['date_created'],
                'author' => array_column($creation, 'author')[0] ?? null,
            ],
            [
                'id' => 'payment',
                'type' => 'payment',
                'date' => $order['date_paid'],
                'text' => $order['payment_method_title'],
                'amount' => $order['totals']['total'],
            ],
            ...array_map(
                static fn (array $refund): array => [
                    'id' => "refund-{$refund['id']}",
                    'type' => 'refund',
                    'ref' => $refund['id'],
                    'text' => $refund['reason'],
                ] + wp_array_slice_assoc($refund, ['date', 'author', 'amount']),
                $order['refunds'],
            ),
            ...array_map(
                static fn (array $shipment): array => [
                    'id' => "shipment-{$shipment['id']}",
                    'type' => 'shipment',
                    'ref' => $shipment['id'],
                    'text' => trim("{$shipment['carrier']} {$shipment['tracking_number']}"),
                ] + wp_array_slice_assoc($shipment, ['date', 'author']),
                $order['shipments'],
            ),
        ];
        $shipments = array_column($order['shipments'], 'id');
        foreach (array_diff_key($notes, $creation) as $note) {
            if (!in_array($note['event']['shipment'] ?? null, $shipments, true)) {
                $events[] = $this->note($note);
            }
        }
        $events = array_reverse(array_filter($events, static fn (array $event): bool => isset($event['date'])));
        usort($events, static fn (array $a, array $b): int => $b['date'] <=> $a['date']);

        return array_map(
            static fn (array $event): array => $event + [
                'author' => null,
                'text' => '',
                'ref' => null,
                'amount' => null,
                'changes' => [],
            ],
            $events,
        );
    }

    /**
     * @param array{id: int, date: string, author: string|null, html: string, to_customer: bool, event: array<string, mixed>|null} $note
     * @return array<string, mixed>
     */
    private function note(array $note): array
    {
        $changes = array_map(
            static fn (array $change): array => [
                'label' => ChangeLabels::of($change['field'], $change['name'] ?? ''),
                'from' => $change['from'],
                'to' => $change['to'],
            ],
            $note['event']['changes'] ?? [],
        );

        return [
            'id' => "note-{$note['id']}",
            'type' => match (true) {
                $changes !== [] => 'change',
                $note['to_customer'] => 'customer_note',
                $note['author'] === null || $note['event'] !== null || $this->isStatusChange($note['html']) => 'system',
                default => 'note',
            },
            'date' => Clock::iso($note['date']),
            'author' => $note['author'],
            'text' => $changes === [] ? Text::fromHtml($note['html']) : '',
            'ref' => $note['id'],
            'changes' => $changes,
        ];
    }

    /** WooCommerce signs this note with the staff member's name, just like a remark. Only its wording tells them apart. */
    private function isStatusChange(string $note): bool
    {
        $english = 'Order status changed from %1$s to %2$s.';
        $wordings = [$english, get_translations_for_domain('woocommerce')->translate($english)];
        $patterns = array_map(
            static fn (string $text): string => preg_replace('/%\d\\\\\$s/', '.+', preg_quote($text, '/')) . '$',
            $wordings,
        );

        return preg_match('/' . implode('|', $patterns) . '/', $note) === 1;
    }
}

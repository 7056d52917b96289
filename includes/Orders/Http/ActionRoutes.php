<?php

declare(strict_types=1);

namespace WooNooW\Orders\Http;

use WooNooW\Api\Route;
use WooNooW\Api\Routes;
use WooNooW\Api\Schema as S;

/** What staff do to an order that exists: notes, refunds, shipments, payment, mails, trash, bulk. */
final class ActionRoutes implements Routes
{
    public static function all(): array
    {
        $order = OrderSchema::detail();
        $act = static fn (
            string $method,
            string $path,
            string $action,
            array $input = [],
            int $status = 200,
            ?array $output = null,
        ): Route => new Route(
            $method,
            "/orders/{id}/$path",
            'edit_shop_orders',
            [ActionController::class, $action],
            $output ?? $order,
            $input,
            true,
            $status,
        );
        $multiline = ['format' => 'multiline'];
        $qty = ['minimum' => 0, 'maximum' => 99999] + S::number();
        $refund = S::object(
            [
                'items?' => S::list(
                    S::object(
                        [
                            'id' => S::describe('An item, fee or shipping line.', S::id()),
                            'qty?' => S::describe('Default: all that is left, unless an amount is given.', $qty),
                            'amount?' => S::describe('With tax. Default: what the quantity cost.', S::amount()),
                        ],
                        'RefundItemInput',
                    ),
                    300,
                ),
                'amount?' => S::describe('With tax. Default: the sum of the items.', S::amount()),
                'restock?' => S::boolean(),
                'via_gateway?' => S::boolean(),
                'reason?' => $multiline + S::string(1000),
            ],
            'RefundInput',
        );

        return [
            $act(
                'POST',
                'notes',
                'addNote',
                S::object(
                    [
                        'note' => $multiline + S::string(10000, 1),
                        'customer_note?' => S::describe('Shown and mailed to the customer.', S::boolean()),
                    ],
                    'NoteInput',
                ),
                201,
            ),
            $act('DELETE', 'notes/{note_id}', 'deleteNote'),
            $act('POST', 'refunds', 'refund', $refund, 201),
            $act(
                'POST',
                'refunds/preview',
                'previewRefund',
                $refund,
                200,
                S::object(
                    [
                        'amount' => S::money(),
                        'tax' => S::money(),
                        'remaining' => S::describe('What can be refunded, this refund included.', S::money()),
                        'items' => S::list(S::object(['id' => S::id(), 'qty' => S::number(), 'amount' => S::money()])),
                    ],
                    'RefundPreview',
                ),
            ),
            $act(
                'POST',
                'shipments',
                'ship',
                S::object(
                    [
                        'carrier?' => S::string(100),
                        'tracking_number?' => S::string(100),
                        'tracking_url?' => S::string(1000),
                        'items?' => S::describe(
                            'Default: all that is left.',
                            S::list(S::object(['id' => S::id(), 'qty' => $qty]), 200),
                        ),
                        'notify?' => ['default' => true] + S::boolean(),
                        'complete?' => S::describe('Completes the order if nothing is left to ship.', S::boolean()),
                    ],
                    'ShipmentInput',
                ),
                201,
            ),
            $act('DELETE', 'shipments/{shipment_id}', 'deleteShipment'),
            $act(
                'POST',
                'retry-payment',
                'retryPayment',
                [],
                200,
                [
                    'title' => 'RetriedOrder',
                    'properties' => $order['properties'] + [
                        'redirect' => S::describe(
                            "The gateway's page, if the customer must finish there.",
                            S::nullable(S::string()),
                        ),
                    ],
                    'required' => [...$order['required'], 'redirect'],
                ] + $order,
            ),
            $act(
                'POST',
                'mails',
                'resendMail',
                S::object(['mail' => S::describe('One of actions.mails.', S::string(100, 1))]),
            ),
            new Route(
                'POST',
                '/orders/{id}/restore',
                'delete_shop_orders',
                [ActionController::class, 'restore'],
                $order,
                [],
                true,
            ),
            new Route(
                'DELETE',
                '/orders/{id}',
                'delete_shop_orders',
                [ActionController::class, 'delete'],
                S::object(['id' => S::id(), 'status' => S::enum(['trash', 'deleted'])], 'DeletedOrder'),
                S::object(['force?' => S::describe('Deletes for good.', S::boolean())]),
                true,
            ),
            new Route(
                'POST',
                '/orders/bulk',
                'edit_shop_orders',
                [BulkController::class, 'start'],
                self::bulkRun(),
                S::object(
                    [
                        'action' => S::enum(['status', 'trash', 'restore', 'delete']),
                        'status?' => S::string(40, 1),
                        'ids?' => S::list(S::id(), 10000, 1),
                        'filter?' => ListRoutes::filter(),
                    ],
                    'BulkInput',
                ),
                true,
            ),
            new Route(
                'GET',
                '/orders/bulk/{id}',
                'edit_shop_orders',
                [BulkController::class, 'show'],
                self::bulkRun(),
                S::object([
                    'offset?' => S::describe(
                        'Leaves out this many results, which the caller has already.',
                        S::integer(0, 10000),
                    ),
                ]),
                true,
            ),
        ];
    }

    /** @return array<string, mixed> */
    private static function bulkRun(): array
    {
        return S::describe(
            'What a short request cannot finish goes on as a job: poll until finished.',
            S::object(
                [
                    'id' => S::id(),
                    'total' => S::integer(),
                    'done' => S::integer(),
                    'failed' => S::integer(),
                    'finished' => S::boolean(),
                    'results' => S::list(
                        S::object(
                            ['id' => S::id(), 'label' => S::string(), 'ok' => S::boolean(), 'message' => S::string()],
                            'BulkResult',
                        ),
                    ),
                ],
                'BulkRun',
            ),
        );
    }
}

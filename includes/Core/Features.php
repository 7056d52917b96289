<?php

declare(strict_types=1);

namespace WooNooW\Core;

use Closure;
use WooNooW\Admin\Menu;
use WooNooW\Admin\PreferenceRoutes;
use WooNooW\Analytics\Digest;
use WooNooW\Analytics\Http\ReportRoutes;
use WooNooW\Analytics\Http\SettingsRoutes;
use WooNooW\Api\Idempotency;
use WooNooW\Api\RestHooks;
use WooNooW\Api\Routes;
use WooNooW\Api\SystemRoutes;
use WooNooW\Catalog\CatalogRoutes;
use WooNooW\Compat\PaymentChannels;
use WooNooW\Customers\CustomerRoutes;
use WooNooW\Index\ChangeFeed;
use WooNooW\Index\IndexCommand;
use WooNooW\Index\IndexRoutes;
use WooNooW\Index\NightlyCheck;
use WooNooW\Index\OrderIndex;
use WooNooW\Index\OrderSource;
use WooNooW\Index\OutsideChanges;
use WooNooW\Index\Sweep;
use WooNooW\Orders\Http\ActionRoutes;
use WooNooW\Orders\Http\FormRoutes;
use WooNooW\Orders\Http\ListRoutes;
use WooNooW\Orders\Read\OrderExtras;
use WooNooW\Orders\Read\StoredExtras;
use WooNooW\Orders\Read\WooCommerceExtras;
use WooNooW\Orders\Store\HposOrderSource;
use WooNooW\Orders\Store\HposOrderStore;
use WooNooW\Orders\Store\OrderStore;
use WooNooW\Orders\Write\ChangeLog;
use WooNooW\Orders\Write\OrderBulkAction;
use WooNooW\Orders\Write\RefundGuard;
use WooNooW\Search\SearchRoutes;

/** The lists that tie the features to the core. A class named here is loaded only when its turn comes. */
final class Features
{
    /** @var list<class-string<Routes>> */
    public const ROUTES = [
        SystemRoutes::class,
        IndexRoutes::class,
        SearchRoutes::class,
        ListRoutes::class,
        FormRoutes::class,
        ActionRoutes::class,
        CatalogRoutes::class,
        CustomerRoutes::class,
        ReportRoutes::class,
        SettingsRoutes::class,
        PreferenceRoutes::class,
    ];

    /** @var list<class-string<Hooks>> On every request, whatever the store's state. Keep these light. */
    public const ALWAYS = [RestHooks::class, Jobs::class, OutsideChanges::class];

    /** @var list<class-string<Hooks>> On every request while WooCommerce runs. Keep these light. */
    public const WITH_WOOCOMMERCE = [ChangeFeed::class, ChangeLog::class, RefundGuard::class, PaymentChannels::class];

    /** @var list<class-string<Hooks>> In wp-admin, whatever the store's state. */
    public const ADMIN = [RequirementNotice::class, Menu::class];

    /** @var list<class-string<Hooks>> Under WP-CLI. */
    public const CLI = [IndexCommand::class];

    /** Jobs by the name that is stored with them. */
    public const JOBS = [
        'index' => OrderIndex::class,
        'sweep' => Sweep::class,
        'verify' => NightlyCheck::class,
        'digest' => Digest::class,
        'batch' => Batches::class,
        'requests' => Idempotency::class,
    ];

    /** The jobs that run every hour. */
    public const UPKEEP = ['index', 'sweep', 'verify', 'digest', 'batch', 'requests'];

    public const BATCH_ACTIONS = [
        'orders' => OrderBulkAction::class,
    ];

    /** @return array<class-string, Closure(Container): object> */
    public static function factories(): array
    {
        return [
            OrderStore::class => static fn (Container $c): object => $c->get(HposOrderStore::class),
            OrderSource::class => static fn (Container $c): object => $c->get(HposOrderSource::class),
            OrderExtras::class => static fn (Container $c): object => $c->get(
                $c->get(Environment::class)->hasWooCommerce() ? WooCommerceExtras::class : StoredExtras::class,
            ),
        ];
    }
}

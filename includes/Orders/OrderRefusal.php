<?php

declare(strict_types=1);

namespace WooNooW\Orders;

use Throwable;
use WooNooW\Api\ApiError;
use WooNooW\Core\Log;

final class OrderRefusal
{
    public static function notFound(): ApiError
    {
        return new ApiError(
            'order_not_found',
            __('This order does not exist. It may have been deleted.', 'woonoow'),
            404,
        );
    }

    public static function notSaved(Throwable $cause): ApiError
    {
        Log::error('An order could not be saved.', $cause);

        return new ApiError(
            'order_not_saved',
            __('The order could not be saved, and nothing was changed. The cause is in the log.', 'woonoow'),
            500,
        );
    }
}

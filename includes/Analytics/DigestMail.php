<?php

declare(strict_types=1);

namespace WooNooW\Analytics;

use DateTimeZone;
use WooNooW\Core\Shop;
use WooNooW\Core\Text;

/** The digest's words and HTML. Tables and inline styles, since mail programs know little else. */
final readonly class DigestMail
{
    private const MUTED = 'color:#5c5f6a;';

    public function __construct(private Shop $shop)
    {
    }

    /** @param array<string, mixed> $report */
    public function subject(array $report): string
    {
        /* translators: 1: the store's name, 2: a day or a range of days */
        return sprintf(__('%1$s: sales for %2$s', 'woonoow'), $this->shop->name(), $this->days($report['period']));
    }

    /** @param non-empty-list<array<string, mixed>> $reports An overview for each currency, the store's first. */
    public function body(array $reports): string
    {
        $first = $reports[0];
        $link = admin_url(
            'admin.php?page=woonoow#/dashboard?' .
                http_build_query(wp_array_slice_assoc($first['period'], ['date_start', 'date_end'])),
        );
        $stock = array_map(
            fn (array $row): string => $this->row(
                $row['name'],
                $row['stock_quantity'] > 0
                    ? /* translators: %s: number of units */
                    sprintf(__('%s left', 'woonoow'), $row['stock_quantity'])
                    : __('Out of stock', 'woonoow'),
            ),
            $first['low_stock'],
        );

        $muted = self::MUTED;
        $language = esc_attr(get_bloginfo('language'));
        $direction = is_rtl() ? 'rtl' : 'ltr';
        $sections =
            implode(array_map(fn (array $report): string => $this->sales($report, count($reports) > 1), $reports)) .
            $this->section(__('Low stock', 'woonoow'), $stock);
        [$store, $days, $button, $footer] = array_map(Text::toHtml(...), [
            $this->shop->name(),
            $this->days($first['period']),
            __('Open the dashboard', 'woonoow'),
            __("Changes are against the period before. You can stop this mail in the dashboard's settings.", 'woonoow'),
        ]);
        $link = esc_url($link);

        return <<<HTML
        <!doctype html>
        <html lang="$language" dir="$direction"><meta name="viewport" content="width=device-width">
        <body style="margin:0;padding:24px 12px;background:#f5f5f7;color:#17171c;font:15px/1.5 system-ui,sans-serif">
        <div style="max-width:520px;margin:auto;padding:24px;border-radius:12px;background:#fff">
        <h1 style="margin:0;font-size:20px">$store</h1>
        <p style="margin:0;$muted">$days</p>
        $sections
        <p style="margin:28px 0">
        <a href="$link" style="padding:10px 16px;border-radius:8px;background:#4f46d5;color:#fff;text-decoration:none">$button</a>
        </p>
        <p style="margin:0;font-size:13px;$muted">$footer</p>
        </div></body></html>
        HTML;
    }

    /** @param array<string, mixed> $report */
    private function sales(array $report, bool $nameCurrency): string
    {
        $price = fn (string $amount): string => $this->shop->price($amount, $report['currency']);
        $figures = [
            'net_revenue' => __('Net revenue', 'woonoow'),
            'gross_revenue' => __('Gross revenue', 'woonoow'),
            'total_orders' => __('Orders', 'woonoow'),
            'avg_order_value' => __('Average order', 'woonoow'),
            'refunds' => __('Refunds', 'woonoow'),
        ];
        $rows = [];
        foreach ($figures as $name => $label) {
            $value = $report['overview'][$name];
            $change = $report['comparison']['change'][$name];
            $rows[] = $this->row(
                $label,
                is_int($value) ? Text::decode(number_format_i18n($value)) : $price($value),
                $change === null
                    ? ''
                    : ($change < 0 ? '−' : '+') . Text::decode(number_format_i18n(abs($change))) . '%',
            );
        }
        $products = array_map(
            fn (array $row): string => $this->row($row['name'], $price($row['revenue']), "× {$row['items_sold']}"),
            $report['top_products'],
        );
        $suffix = $nameCurrency ? " ({$report['currency']})" : '';

        return $this->section(__('Sales', 'woonoow') . $suffix, $rows) .
            $this->section(__('Top products', 'woonoow') . $suffix, $products);
    }

    /** @param array<string> $rows */
    private function section(string $title, array $rows): string
    {
        return $rows === []
            ? ''
            : sprintf(
                "<h2 style=\"margin:24px 0 4px;font-size:15px\">%s</h2>\n<table width=\"100%%\" style=\"border-collapse:collapse\">%s</table>",
                Text::toHtml($title),
                implode("\n", $rows),
            );
    }

    private function row(string $label, string $value, string $aside = ''): string
    {
        $end = 'white-space:nowrap;text-align:' . (is_rtl() ? 'left' : 'right');

        return sprintf(
            '<tr style="border-top:1px solid #e6e6ea"><td style="padding:8px 0">%1$s</td>' .
                '<td style="%2$s">%3$s</td><td width="64" style="%2$s;%4$s">%5$s</td></tr>',
            Text::toHtml($label),
            $end,
            Text::toHtml($value),
            self::MUTED,
            Text::toHtml($aside),
        );
    }

    /** @param array{date_start: string, date_end: string} $period */
    private function days(array $period): string
    {
        $format = static fn (string $day): string => (string) wp_date(
            get_option('date_format') ?: 'F j, Y',
            (int) strtotime("$day UTC"),
            new DateTimeZone('UTC'),
        );

        return implode(' – ', array_map($format, array_unique([$period['date_start'], $period['date_end']])));
    }
}

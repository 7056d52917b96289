<?php

declare(strict_types=1);

namespace WooNooW\Analytics;

interface Report
{
    /**
     * What belongs to the period, and so can be compared.
     *
     * @return array{array<string, mixed>, list<array<string, mixed>>} The figures and the chart.
     */
    public function measure(Scope $scope): array;

    /**
     * @param array<string, mixed> $figures What measure() found.
     * @return array<string, mixed> The breakdowns, and under `overview` any store-level figures.
     */
    public function breakDown(Scope $scope, array $figures): array;
}

<?php

declare(strict_types=1);

namespace WooNooW\Tests;

use PHPUnit\Framework\TestCase;
use WooNooW\Core\Environment;
use WooNooW\Core\Plugin;

final class VersionTest extends TestCase
{
    public function testVersionNumbersAgree(): void
    {
        $header = file_get_contents(__DIR__ . '/../../woonoow.php');

        $this->assertStringContainsString(' * Version: ' . Plugin::VERSION . "\n", $header);
        $this->assertStringContainsString(' * WC requires at least: ' . Environment::MIN_WOOCOMMERCE . "\n", $header);
        $this->assertSame(Plugin::VERSION, json_decode(file_get_contents(__DIR__ . '/../../package.json'))->version);
    }
}

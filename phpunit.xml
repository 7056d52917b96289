<?xml version="1.0"?>
<phpunit bootstrap="vendor/autoload.php" cacheDirectory=".cache/phpunit" failOnRisky="true" failOnWarning="true" failOnNotice="true" failOnDeprecation="true">
    <testsuites>
        <testsuite name="pure logic">
            <directory>tests/php</directory>
        </testsuite>
    </testsuites>
</phpunit>

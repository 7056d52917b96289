<?xml version="1.0"?>
<ruleset name="WooNooW">
    <file>woonoow.php</file>
    <file>uninstall.php</file>
    <file>includes</file>
    <file>scripts</file>
    <file>tests</file>

    <arg name="extensions" value="php"/>
    <arg name="basepath" value="."/>
    <arg name="cache" value=".cache/phpcs.json"/>
    <arg value="s"/>
    <config name="installed_paths" value="vendor/wp-coding-standards/wpcs"/>
    <!-- WPCS 2.3 passes null to trim(), which PHP 8.1 deprecates. -->
    <ini name="error_reporting" value="24575"/>

    <rule ref="PSR12"/>
    <rule ref="Generic.PHP.RequireStrictTypes"/>
    <rule ref="WordPress.Security"/>
    <rule ref="WordPress.WP.I18n">
        <properties>
            <property name="text_domain" type="array">
                <element value="woonoow"/>
            </property>
        </properties>
    </rule>

    <!-- A translatable string has to stay one literal. -->
    <rule ref="Generic.Files.LineLength">
        <properties>
            <property name="lineLimit" value="160"/>
        </properties>
    </rule>
    <!-- Entry points, store scripts and fixture plugins both declare and run. -->
    <rule ref="PSR1.Files.SideEffects">
        <exclude-pattern>*/(scripts|tests)/*</exclude-pattern>
    </rule>
</ruleset>

<?php

// WooCommerce ends the process, silently and with success, unless WP-CLI has the class behind `wp plugin`.
// That class is a package of its own, which our commands do not need.

// phpcs:disable PSR1.Classes.ClassDeclaration, Squiz.Classes.ValidClassName -- WP-CLI names it.

declare(strict_types=1);

class Plugin_Command extends WP_CLI_Command
{
}

<?php

declare(strict_types=1);

namespace WooNooW\Analytics\Http;

use WooNooW\Analytics\Digest;
use WooNooW\Api\ApiError;
use WooNooW\Index\Sales\Segments;

final readonly class SettingsController
{
    public function __construct(private Digest $digest)
    {
    }

    /** @return array<string, mixed> */
    public function show(): array
    {
        return Digest::settings();
    }

    /**
     * @param array<string, mixed> $input
     * @return array<string, mixed>
     */
    public function update(array $input): array
    {
        $settings = $input + Digest::settings();
        $faults = [];
        foreach ($input['digest_recipients'] ?? [] as $index => $email) {
            if (!is_email($email)) {
                $faults["digest_recipients.$index"] = __('Enter a valid email address.', 'woonoow');
            }
        }
        if ($settings['digest'] !== 'off' && $settings['digest_recipients'] === []) {
            $faults['digest_recipients'] = __('Add at least one.', 'woonoow');
        }
        ApiError::refuseAny($faults);
        $settings['digest_recipients'] = array_values(array_unique($settings['digest_recipients']));
        update_option(Segments::OPTION, $settings, false);

        return $this->show();
    }

    /**
     * @param array{digest: string} $input
     * @return array{recipient: string}
     */
    public function sendSample(array $input): array
    {
        $recipient = wp_get_current_user()->user_email;
        if (!$this->digest->send($input['digest'], [$recipient])) {
            throw new ApiError(
                'mail_not_sent',
                __("The mail could not be sent. Check the site's mail settings.", 'woonoow'),
                422,
            );
        }

        return ['recipient' => $recipient];
    }
}

<?php

declare(strict_types=1);

namespace WooNooW\Api;

use Throwable;
use WooNooW\Core\Limits;
use WooNooW\Core\Log;
use WP_HTTP_Response;
use WP_REST_Request;
use WP_REST_Response;

/** A CSV file that is written while it is sent, so its size costs no memory. */
final class CsvDownload extends WP_REST_Response
{
    /** @param iterable<list<string>> $rows Pass text that users wrote through `text()`. */
    public function __construct(string $filename, private readonly iterable $rows)
    {
        parent::__construct('', 200, [
            'Content-Type' => 'text/csv; charset=utf-8',
            'Content-Disposition' => 'attachment; filename="' . sanitize_file_name($filename) . '"',
            'X-Accel-Buffering' => 'no',
        ]);
        add_filter('rest_pre_serve_request', $this->serve(...), 20, 3);
    }

    /** Keeps a spreadsheet from reading the text as a formula. */
    public static function text(string $text): string
    {
        return preg_match('/^\s*[=+\-@＝＋－＠]|^[\t\r]/u', $text) === 1 ? "'$text" : $text;
    }

    private function serve(bool $served, WP_HTTP_Response $response, WP_REST_Request $request): bool
    {
        $out = $served || $response !== $this || $request->get_method() === 'HEAD' ? false : fopen('php://output', 'w');
        if ($out === false) {
            return $served;
        }
        // WordPress 6.1 would send these after the body.
        nocache_headers();
        add_filter('rest_send_nocache_headers', '__return_false', PHP_INT_MAX);
        while (ob_get_level() > 0 && (ob_get_status()['flags'] & PHP_OUTPUT_HANDLER_REMOVABLE)) {
            ob_end_clean();
        }
        ob_start(null, 65536);
        Limits::liftTime();
        // Without the mark, Excel reads UTF-8 in a legacy code page.
        fwrite($out, "\u{FEFF}");
        try {
            foreach ($this->rows as $row) {
                fputcsv($out, $row, ',', '"', '', "\r\n");
            }
        } catch (Throwable $error) {
            // The status is sent already, so only the file itself can say that it is not whole.
            Log::error('An export failed.', $error);
            fputcsv($out, [__('The export failed here. This file is incomplete.', 'woonoow')], ',', '"', '', "\r\n");
        }
        ob_end_flush();

        return true;
    }
}

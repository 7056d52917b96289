import { site } from '@sdk/boot';
import { formatDateTime } from '@sdk/dates';
import { __ } from '@sdk/i18n';
import type { Shown } from '../context';

/** These rules reach outside the app, so they exist only while a report is open. */
const pageRules = (mark: string) => `
  @page { margin: 14mm 12mm; @top-center { content: ${JSON.stringify(mark)}; font: 600 9pt sans-serif } }
  @media print {
    #wpadminbar, #adminmenumain, #wpfooter, #wpbody-content > :not(#woonoow-admin-app) { display: none !important }
    html, body, #wpwrap, #wpcontent, #wpbody, #wpbody-content, #woonoow-admin-app {
      float: none !important; height: auto !important; min-height: 0 !important;
      margin: 0 !important; padding: 0 !important; background: none !important;
    }
    #woonoow-admin-app { zoom: 0.72; print-color-adjust: exact }
  }`;

export function PrintHeading({ shown, dates, loadedAt }: { shown: Shown; dates: string; loadedAt: number }) {
  return (
    <header className="mb-2 flex items-end justify-between gap-4 border-b pb-3 not-print:hidden">
      <style>{pageRules(shown.isSample ? __('Sample data', 'woonoow') : '')}</style>
      <div>
        <h1 className="text-2xl font-semibold tracking-tight">{shown.definition.title}</h1>
        <p>
          {dates} · {shown.report.currency}
        </p>
      </div>
      <div className="text-end">
        <p className="font-semibold">{site().siteTitle}</p>
        {loadedAt > 0 && <p className="text-muted-foreground">{formatDateTime(loadedAt)}</p>}
      </div>
    </header>
  );
}

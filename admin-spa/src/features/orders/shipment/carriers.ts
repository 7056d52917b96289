const TRACKING_PAGES: Record<string, string> = {
  'Australia Post': 'https://auspost.com.au/mypost/track/#/details/',
  'Canada Post': 'https://www.canadapost-postescanada.ca/track-reperage/en#/search?searchFor=',
  DHL: 'https://www.dhl.com/global-en/home/tracking.html?tracking-id=',
  FedEx: 'https://www.fedex.com/fedextrack/?trknbr=',
  'Royal Mail': 'https://www.royalmail.com/track-your-item#/tracking-results/',
  UPS: 'https://www.ups.com/track?tracknum=',
  USPS: 'https://tools.usps.com/go/TrackConfirmAction?tLabels=',
};

export const CARRIERS = Object.keys(TRACKING_PAGES);

/** Empty for a carrier that is not known. */
export function trackingUrl(carrier: string, trackingNumber: string): string {
  const known = CARRIERS.find((name) => name.toLowerCase() === carrier.trim().toLowerCase());
  const number = trackingNumber.replace(/\s/g, '');
  return known && number ? TRACKING_PAGES[known] + encodeURIComponent(number) : '';
}

export const CHECKOUT_NOTES = [
  'Please leave it with the neighbor if nobody is home.',
  'Ring twice, the bell is quiet.',
  'This is a present, so no prices in the box please.',
  'Gate code is 4821.\nSecond door on the left.\nThe dog is friendly!',
  'Could you add a card?\n\n"Happy birthday, with love from all of us"',
  'As little plastic as possible, thank you.',
  "We're away until Thursday.\nNo rush.",
  'Please call before delivery.',
];

export const PRIVATE_NOTES = [
  'Called to confirm the address.',
  'Pack with extra padding.',
  'Asked about wholesale prices. Follow up next month.',
  'Added a thank-you card and a tea sample.',
];

export const NOTES_TO_CUSTOMER = [
  'Thank you! We are getting your order ready.',
  'We have your message and will do as you ask.',
  'We are a day behind this week. Sorry for the wait!',
];

export const RETURN_REASONS = ['Arrived damaged', 'Changed their mind', 'Wrong item sent', 'Not as expected'];

export const GOODWILL_REASONS = ['Late delivery', 'Forgot to use a coupon', 'Small flaw, kept the item', ''];

export const slugify = (text: string): string =>
  text
    .toLowerCase()
    .replace(/ł/g, 'l')
    .replace(/ß/g, 'ss')
    .normalize('NFD')
    .replace(/[\p{M}']/gu, '')
    .replace(/[^a-z0-9]+/g, '-');

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const list = (text: string): string[] => text.trim().split(/\s*,\s*/);

export const yesNo = (value: boolean): string => (value ? 'yes' : 'no');

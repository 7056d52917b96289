import { clsx, type ClassValue } from 'clsx';
import { extendTailwindMerge } from 'tailwind-merge';

const merge = extendTailwindMerge({ extend: { theme: { shadow: ['card', 'popover'] } } });

export const cn = (...classes: ClassValue[]): string => merge(clsx(classes));

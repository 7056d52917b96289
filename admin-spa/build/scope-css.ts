import type { AtRule, Node, Plugin } from 'postcss';

/** The ID twice, because wp-admin has rules of its own with one ID, such as `#wpbody select`. */
const ROOT = '#woonoow-admin-app#woonoow-admin-app';
const DOCUMENT = /^(?::root|:host|html)(?![\w-])/;
/** Rules that hide WordPress's chrome name one of our own classes on `<html>`. */
const OWN_PAGE = /^html\.woonoow-/;

export function scopeSelector(selector: string): string {
  if (OWN_PAGE.test(selector) || selector.startsWith(ROOT)) return selector;
  return DOCUMENT.test(selector) ? selector.replace(DOCUMENT, ROOT) : `${ROOT} ${selector}`;
}

function isNested({ parent }: Node): boolean {
  if (!parent) return false;
  if (parent.type === 'rule') return true;
  return (parent.type === 'atrule' && (parent as AtRule).name.endsWith('keyframes')) || isNested(parent);
}

/** Confines every rule to the app, and takes it out of Tailwind's layers, which any unlayered rule would beat. */
export function scopeCss(): Plugin {
  return {
    postcssPlugin: 'woonoow-scope',
    OnceExit(root) {
      root.walkAtRules('layer', (layer) => void layer.replaceWith(layer.nodes ?? []));
      root.walkRules((rule) => {
        if (!isNested(rule)) rule.selectors = [...new Set(rule.selectors.map(scopeSelector))];
      });
    },
  };
}

// Applies the remembered theme and fullscreen before the first paint, so neither flashes.
try {
  const app = document.getElementById('woonoow-admin-app');
  const { theme = 'system', fullscreen = false } = JSON.parse(localStorage.getItem('woonoow:appearance'))?.state ?? {};
  const dark = theme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : theme === 'dark';
  app.setAttribute('data-theme', dark ? 'dark' : 'light');
  app.toggleAttribute('data-fullscreen', fullscreen);
  document.documentElement.classList.toggle('woonoow-fullscreen', fullscreen);
} catch {
  // Without storage the app starts with its defaults.
}

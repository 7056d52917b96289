/** PHP's name for an extension, and the end of the name of the Debian package that has it. */
const EXTENSIONS = {
  mysqli: 'mysql',
  curl: 'curl',
  gd: 'gd',
  intl: 'intl',
  mbstring: 'mbstring',
  dom: 'xml',
  zip: 'zip',
  'zend opcache': 'opcache',
};

export const MINIMUM_PHP = '8.2';

export interface Machine {
  /** The version that is installed, or else the one to install. */
  phpVersion: string;
  extensions: string[];
  /** The programs that are needed and absent. */
  absent: string[];
}

/** The "core" packages hold MariaDB's programs without its system service. */
export function debianPackages({ phpVersion, extensions, absent }: Machine): string[] {
  const php = `php${phpVersion}`;
  const programs: Record<string, string[]> = {
    php: [`${php}-cli`],
    ps: ['procps'],
    fpm: [`${php}-fpm`],
    mariadb: ['mariadb-server-core', 'mariadb-client-core'],
    mariadbInstall: ['mariadb-server-core', 'mariadb-client-core'],
  };
  const packages = [
    ...absent.flatMap((name) => programs[name] ?? name),
    ...Object.entries(EXTENSIONS).flatMap(([name, suffix]) => (extensions.includes(name) ? [] : `${php}-${suffix}`)),
  ];
  return [...new Set(packages)];
}

const INSTALL_LINES = {
  brew: 'brew install php mariadb composer && brew install --cask google-chrome',
  dnf: 'sudo dnf install php-cli php-fpm php-mysqlnd php-gd php-intl php-mbstring php-xml php-pecl-zip php-opcache mariadb-server composer unzip chromium',
  pacman: 'sudo pacman -S --needed php php-fpm php-gd mariadb composer unzip chromium',
};

/** What to run on a system where the project does not install anything itself. */
export function installLine(packages: string[], has: (manager: string) => boolean): string {
  if (has('apt-get')) return `sudo apt-get install --no-install-recommends ${packages.join(' ')}`;
  const line = Object.entries(INSTALL_LINES).find(([manager]) => has(manager))?.[1];
  return line ?? `Install your system's equivalents of: ${packages.join(' ')}`;
}

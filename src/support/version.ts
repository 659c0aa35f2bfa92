/** The package's version. A test holds it equal to that of package.json. */
export const VERSION = '0.2.0';

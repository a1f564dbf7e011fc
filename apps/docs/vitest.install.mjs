// `npm run test:install`: the tests that read the built site, or open it in Chromium.
import shared from '../../vitest.shared.mjs';

const include = ['test/{exports,playground,released-links,search,site,your-code}.test.ts'];

export default { ...shared, test: { ...shared.test, include } };

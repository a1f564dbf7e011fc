import shared from '/work/install/vitest.shared.mjs';
import {bindImports} from '/work/install/scripts/bind-imports.mjs';
export default {...shared, plugins:[bindImports()], test:{...shared.test, server:{deps:{external:[/\/dist\//]}}}};

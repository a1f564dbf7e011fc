// A set-up file that puts another package's whole suite on the native backend. WORKSPAN_TEST_NATIVE
// is the instruction set, and WORKSPAN_TEST_LIBRARY another build of the library.
import { useAddon } from '@workspan/core/kernel';
import { loadAddon } from '../src/load';
import { libraryPath } from './support';

useAddon(loadAddon(libraryPath(), process.env.WORKSPAN_TEST_NATIVE));

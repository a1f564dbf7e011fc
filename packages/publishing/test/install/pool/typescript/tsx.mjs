import 'tsx/cjs';
import { register } from 'tsx/esm/api';

register();

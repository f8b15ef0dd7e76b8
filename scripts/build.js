import { build, buildIfStale } from './dist.js';
import { installIfMissing } from './install.js';

installIfMissing();
if (process.argv.includes('--if-stale')) buildIfStale();
else build();

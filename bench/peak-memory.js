// Loaded into a measured process, to tell the benchmark how many kilobytes it took at most.
import { writeSync } from 'node:fs';

process.on('exit', () => writeSync(3, `${process.resourceUsage().maxRSS}`));

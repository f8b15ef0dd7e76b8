import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'e2e',
  workers: 2,
  retries: 0,
  forbidOnly: true,
  reporter: 'list',
  // Generous, so that a busy machine fails nothing.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // Any free port will do. Playwright hands the named group to its workers as an environment variable.
  webServer: {
    command: 'node bin/questwright.js --port 0 --no-open',
    wait: { stdout: /(?<questwright_address>http:\/\/127\.0\.0\.1:\d+\/)/ },
  },
  use: {
    baseURL: process.env.QUESTWRIGHT_ADDRESS,
    viewport: { width: 1440, height: 900 },
    // Each test would store the whole build. Those of offline use allow the worker again.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium() },
  },
});

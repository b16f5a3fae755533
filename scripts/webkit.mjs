// Drives WebKitGTK through WebDriver on loopback, on an X server of its own, since it has no headless mode.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findWebKit } from './browsers.mjs';

const TIMEOUT = 60000;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** Starts the X server and the driver as one process group, which ends with this process at the latest. */
function startDriver(port) {
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  const group = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1920x1200x24', findWebKit(), '--host=127.0.0.1', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
      env: {
        ...process.env,
        HOME: home,
        TMPDIR: home,
        NO_AT_BRIDGE: '1',
        // The X server has no GPU, and painting through an emulated one is slow.
        WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
      },
    },
  );
  const exited = once(group, 'exit');
  const isRunning = () => group.exitCode === null && group.signalCode === null;
  const kill = () => isRunning() && process.kill(-group.pid);
  const quit = () => process.exit(1);
  process.once('exit', kill).once('SIGINT', quit).once('SIGTERM', quit);
  return {
    isRunning,
    async stop() {
      kill();
      process.off('exit', kill).off('SIGINT', quit).off('SIGTERM', quit);
      await exited;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** Opens a page of this size. `send` is any WebDriver command of the session, such as `send('/actions', { actions })`. */
export async function launchWebKit({ width = 1280, height = 900 } = {}) {
  const port = await freePort();
  const driver = startDriver(port);

  async function call(path, body, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  for (const start = Date.now(); !(await call('/status').catch(() => null)); await sleep(100)) {
    if (driver.isRunning() && Date.now() - start < TIMEOUT) continue;
    await driver.stop();
    throw new Error('WebKitWebDriver did not start');
  }
  const { sessionId } = await call('/session', { capabilities: {} });
  const send = (path, body, method) => call(`/session/${sessionId}${path}`, body, method);
  const evaluate = (expression) => send('/execute/sync', { script: `return ${expression}`, args: [] });
  await send('/window/rect', { width, height: height + (await evaluate('outerHeight - innerHeight')) });

  return {
    send,
    evaluate,
    goto: (url) => send('/url', { url }),
    screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
    async close() {
      // The browser may have crashed, and the driver must stop all the same.
      await send('', undefined, 'DELETE').catch(() => {});
      await driver.stop();
    },
  };
}

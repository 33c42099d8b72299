import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Provider, startProvider } from "./provider";

export interface Launched {
  url: string;
  passwords: Record<string, string>;
  stop(): Promise<void>;
}

export interface Server extends Launched {
  provider: Provider;
}

/** Starts the packaged server with the demo data and a company's sign-in. */
export async function startServer(): Promise<Server> {
  const provider = await startProvider();
  const server = await launch("..", { demo: true, variables: provider.variables }).catch((failure) => {
    provider.stop();
    throw failure;
  });
  return { ...server, provider, stop: () => server.stop().then(() => void provider.stop()) };
}

/** Starts a checkout's packaged server, on a free port and a new database. */
export async function launch(checkout: string, { demo = false, variables = {} } = {}): Promise<Launched> {
  const jar = join(checkout, "target/quarkus-app/quarkus-run.jar");
  if (!existsSync(jar)) {
    throw new Error(`The browser tests need the packaged server, ${jar}: run mvn package first.`);
  }
  const data = mkdtempSync(join(tmpdir(), "dwiguna-browser-"));
  const admin = randomBytes(16).toString("hex");
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  const server = spawn(java, ["-jar", jar, "serve", ...(demo ? ["--demo"] : []), "--port", "0", "--data", data], {
    env: { PATH: process.env.PATH, HOME: process.env.HOME, DWIGUNA_ADMIN_PASSWORD: admin, ...variables },
  });
  const ended = once(server, "exit");
  let output = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (chunk) => {
        output += chunk;
        const ready = /ready at (http\S+)\s/.exec(output)?.[1];
        if (ready && (!demo || output.includes("The example runs are stored."))) {
          resolve(ready);
        }
      });
    }
    ended.then(() => reject(new Error(`The server ended before it was ready:\n${output}`)), reject);
  });
  const printed = [...output.matchAll(/The password of (\S+), .*: (\S+)/g)].map(([, name, password]) => [
    name,
    password,
  ]);
  return {
    url,
    passwords: { admin, ...Object.fromEntries(printed) },
    async stop() {
      server.kill();
      await ended;
      rmSync(data, { recursive: true, force: true });
    },
  };
}

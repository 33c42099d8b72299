import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import axe from "axe-core";
import { saveThroughFaults } from "./saving";
import { type Server, startServer } from "./server";

/** The app in a browser, with what every test does in it. */
export class App {
  /** Until then, the browser's complaints of having no network are expected. */
  cutUntil = 0;

  constructor(
    readonly page: Page,
    readonly server: Server,
  ) {}

  async signIn(name: string, at = "/") {
    await this.page.goto(this.server.url + at);
    await this.page.getByLabel("Name").fill(name);
    await this.enterPassword(name);
    await expect(this.button("Sign out")).toBeVisible();
  }

  async enterPassword(name: string) {
    await this.page.getByLabel("Password").fill(this.server.passwords[name] ?? "");
    await this.button("Sign in").click();
  }

  async signOut() {
    await this.button("Sign out").click();
    await expect(this.button("Sign in")).toBeVisible();
  }

  /** Presses a button that stores something, {@link saveThroughFaults}. `press` may use the keyboard instead. */
  async save(button: string | Locator, press?: () => Promise<void>) {
    const target = typeof button === "string" ? this.button(button) : button;
    await saveThroughFaults(this, target, press ?? (() => target.click()));
  }

  async offline<Result>(meanwhile: () => Promise<Result>): Promise<Result> {
    this.cutUntil = Number.POSITIVE_INFINITY;
    await this.page.context().setOffline(true);
    const result = await meanwhile();
    await this.page.context().setOffline(false);
    this.cutUntil = Date.now() + 5000;
    return result;
  }

  /** Calls the API as the admin, past the browser. A text body is YAML. */
  async api<Answer>(method: string, path: string, body?: object | string): Promise<Answer> {
    const response = await fetch(`${this.server.url}/api/v1${path}`, {
      method,
      headers: {
        Authorization: `Basic ${btoa(`admin:${this.server.passwords.admin}`)}`,
        "Content-Type": `application/${typeof body === "string" ? "yaml" : "json"}`,
      },
      body: typeof body === "string" ? body : JSON.stringify(body),
    });
    expect(response.ok, await response.clone().text()).toBe(true);
    return response.json();
  }

  /** The demo stores its runs after the server is ready, those of this product last. */
  async demoRunsStored() {
    const path = "/runs?product=YUNITA-LINK&type=profit-test";
    await expect
      .poll(async () => (await this.api<{ items: unknown[] }>("GET", path)).items, { timeout: 120_000 })
      .not.toEqual([]);
  }

  button = (name: string) => this.page.getByRole("button", { name, exact: true });
  link = (name: string) => this.page.getByRole("link", { name, exact: true });
  field = (name: string) => this.page.getByLabel(name, { exact: true });
  card = (name: string) => this.page.getByRole("region", { name, exact: true });
  tab = (name: string) => this.page.getByRole("tab", { name }).click();

  /** A headline figure, with its change if it has one. */
  figure(label: string): Locator {
    return this.page.locator(".figures > div").filter({ has: this.page.getByText(label, { exact: true }) });
  }

  /** Waits until nothing on the screen is still being worked out. */
  async settled() {
    await expect(this.page.locator("h1")).toBeVisible();
    await expect(this.page.locator('.loading, [aria-busy="true"]')).toHaveCount(0);
  }

  async paste(target: Locator, text: string) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await target.press("ControlOrMeta+v");
  }

  async download(button: Locator): Promise<{ name: string; bytes: Buffer }> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
  }

  async expectAccessible() {
    await this.settled();
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0]?.html} ${nodes[0]?.failureSummary}`)).toEqual([]);
  }
}

/** The browser logs every refusal. Those of a wrong input or a missing sign-in are answers, which the app shows. */
const REFUSAL = /^Failed to load resource: the server responded with a status of (400|401|403|409|422)/;

export const test = base.extend<{ app: App; chosenLanguage: string | null }, { server: Server }>({
  // Tests find things by their English, whatever the locale of the numbers. Null leaves it to the browser.
  chosenLanguage: ["en", { option: true }],
  launchOptions: [
    async ({ launchOptions }, use) => {
      const executablePath = execFileSync("./find-browser.sh", { encoding: "utf8" }).trim();
      await use({ ...launchOptions, executablePath, args: ["--disable-gpu", "--disable-quic"] });
    },
    { scope: "worker", timeout: 600_000 },
  ],
  server: [
    async ({ browser: _ }, use) => {
      const server = await startServer();
      await use(server);
      await server.stop();
    },
    { scope: "worker", timeout: 300_000 },
  ],
  async app({ page, server, chosenLanguage }, use) {
    if (chosenLanguage) {
      const choose = (code: string) => {
        if (location.host) {
          localStorage.setItem("dwiguna.language", code);
          localStorage.setItem("dwiguna.locale", localStorage.getItem("dwiguna.locale") ?? navigator.language);
        }
      };
      await page.context().addInitScript(choose, chosenLanguage);
    }
    const app = new App(page, server);
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      const isCut = Date.now() < app.cutUntil && message.text().includes("net::ERR_INTERNET_DISCONNECTED");
      if (message.type() === "error" && !REFUSAL.test(message.text()) && !isCut) {
        faults.push(message.text());
      }
    });
    page.on("request", (request) => {
      const address = request.url().replace(/^blob:/, "");
      if (!address.startsWith(server.url) && !address.startsWith(server.provider.url)) {
        faults.push(`A request left the server: ${request.url()}`);
      }
    });
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await use(app);
    expect(faults).toEqual([]);
  },
});

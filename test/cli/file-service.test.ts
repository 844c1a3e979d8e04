import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { describe, expect, it } from "vitest";
import { projectFolder } from "../support/folders.ts";
import { serve } from "../support/servers.ts";

async function setUp() {
  const project = projectFolder({ "a.res.yaml": "old", ".env": "secret", "components/a.js": "" });
  const { url } = await serve(project.folder);
  const send = (path, { method = "GET", headers = {}, body } = {}) =>
    new Promise((resolve, reject) => {
      request({ host: url.hostname, port: url.port, path, method, headers }, async (response) =>
        resolve({
          status: response.statusCode,
          headers: response.headers,
          text: (await response.toArray()).join(""),
        }),
      )
        .on("error", reject)
        .end(body);
    });
  const { token } = JSON.parse(
    decodeURIComponent(/name="toolmode" content="(.*?)"/.exec((await send("/__toolmode/")).text)[1]),
  );
  const file = (path, { headers, ...rest } = {}) =>
    send(`/__toolmode/files?${new URLSearchParams({ path })}`, {
      ...rest,
      headers: { "x-toolmode-token": token, ...headers },
    });
  const put = (path, version = '"none"') =>
    file(path, { method: "PUT", body: "new", headers: { "if-match": version } });
  return { ...project, url, send, file, put };
}

describe("the file service", () => {
  it("listens on loopback, and answers only its own page", async () => {
    const { url, file, send } = await setUp();
    const refused = [
      { "x-toolmode-token": "wrong" },
      { origin: "http://localhost:1" },
      { origin: "null" },
      { host: "example.test" },
    ];
    expect([url.hostname, (await file("a.res.yaml")).text]).toEqual(["127.0.0.1", "old"]);
    expect(
      await Promise.all(refused.map(async (headers) => (await file("a.res.yaml", { headers })).status)),
    ).toEqual([401, 403, 403, 403]);
    expect((await send("/__toolmode/", { headers: { origin: "http://localhost:1" } })).status).toBe(403);
  });

  it("stays inside the project folder, and away from what is not a scene, a resource or an image", async () => {
    const { path, file, put, send } = await setUp();
    mkdirSync(path("../outside"));
    writeFileSync(path("../outside/b.res.yaml"), "secret");
    symlinkSync(path("../outside"), path("linked"));
    symlinkSync(path("../outside/b.res.yaml"), path("link.res.yaml"));
    symlinkSync(path("../outside/new.res.yaml"), path("dangling.res.yaml"));
    const paths = [
      "../outside/b.res.yaml",
      "..\\outside\\b.res.yaml",
      path("../outside/b.res.yaml"),
      "linked/b.res.yaml",
      "linked/new.res.yaml",
      "link.res.yaml",
      "dangling.res.yaml",
      ".env",
      ".git/a.png",
      "components/a.js",
    ];
    for (const each of paths)
      expect([each, (await file(each)).status, (await put(each)).status]).toEqual([each, 422, 422]);
    expect((await file("linked/b.res.yaml", { method: "DELETE" })).status).toBe(422);
    for (const each of ["/link.res.yaml", "/linked/b.res.yaml", `/@fs${path("../outside/b.res.yaml")}`])
      expect((await send(each)).text).not.toContain("secret");
    expect([
      readFileSync(path("../outside/b.res.yaml"), "utf8"),
      existsSync(path("../outside/new.res.yaml")),
    ]).toEqual(["secret", false]);
  });

  it("lets a parser read other files, but writes only those of the project's types, and none of a library", async () => {
    const { write, file, put, send, read } = await setUp();
    const type = '{ name: "map", extensions: [".map", ".json", ".tsx"], loadsAs: "scene", parse() {} }';
    write(
      "components/a.js",
      `import { defineFileType } from "toolmode";\nexport const maps = defineFileType(${type});`,
    );
    write("project.res.yaml", "format: 1\ntype: ProjectSettings\nprops: { libraries: [kit] }\n");
    write("node_modules/kit/package.json", "{}");
    const readable = { "a.txt": "old", "set.tsx": "<tileset/>", "node_modules/kit/b.res.yaml": "old" };
    for (const [path, text] of Object.entries({
      ...readable,
      "page.tsx": "<p />",
      "key.pem": "",
      "node_modules/kit/.npmrc": "",
    }))
      write(path, text);
    const statuses = (ask, ...paths) => Promise.all(paths.map(async (path) => (await ask(path)).status));
    expect(await statuses(file, "a.txt", "set.tsx", "kit:b.res.yaml")).toEqual([200, 200, 200]);
    expect(
      await statuses(file, "page.tsx", "key.pem", "kit:.npmrc", "kit:package.json", "kit:../../a.txt"),
    ).toEqual([422, 422, 422, 422, 422]);
    expect(await statuses(put, "new.map", "new.txt", "package.json", "new.tsx")).toEqual([
      204, 422, 422, 422,
    ]);
    expect([await put("kit:b.res.yaml"), await file("kit:b.res.yaml", { method: "DELETE" })]).toMatchObject(
      [422, 422].map((status) => ({ status, text: expect.stringContaining("belongs to the library kit") })),
    );
    // A game's own store gets only what a build would ship.
    expect([(await send("/@toolmode/a.txt")).status, read("node_modules/kit/b.res.yaml")]).toEqual([
      403,
      "old",
    ]);
  });

  it("replaces a file only over the version that was read, and leaves nothing else behind", async () => {
    const { file, put, read, folder } = await setUp();
    const { etag } = (await file("a.res.yaml")).headers;
    expect([(await put("a.res.yaml")).status, read("a.res.yaml")]).toEqual([412, "old"]);
    const statuses = (await Promise.all([put("a.res.yaml", etag), put("a.res.yaml", etag)])).map(
      ({ status }) => status,
    );
    expect([statuses.sort(), read("a.res.yaml"), readdirSync(folder).sort()]).toEqual([
      [204, 412],
      "new",
      [".env", "a.res.yaml", "components"],
    ]);
  });
});

import { readFileSync } from "node:fs";
import { openApp } from "./app.ts";

/** Opens an application whose page also has the exports of `pictures.js` as globals. */
export async function openPictures(page, files = {}, preference = "") {
  const opened = await openApp(
    page,
    {
      ...files,
      "pictures.js": readFileSync(new URL("pictures.js", import.meta.url), "utf8"),
    },
    preference,
  );
  await page.evaluate('import("/pictures.js").then((exported) => void Object.assign(window, exported))');
  return opened;
}

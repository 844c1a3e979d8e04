export const HELP: Readonly<Record<string, string>> = {
  "": `Toolmode: scenes, components and resources for PixiJS.

Usage: toolmode <command>

  init [DIR] [--library]                Set up a game or a library, or add Toolmode to a Vite app
  dev [DIR] [--port N] [--open FILE]    Serve the editor for a project folder
  check [DIR] [--json]                  Check every scene, resource and registry
  types [DIR]                           Write the types of the project's files
  index [DIR]                           Bring every registry up to date
  schema [DIR] [--out FOLDER]           Write JSON Schemas for code editors
  dump FILE                             Print a scene or a resource as JSON
  set FILE NODE_PATH PROP YAML_VALUE    Change one property in a file

Run it in the project folder: the one that holds components/, and that paths in files count from.
"toolmode <command> --help" says more. "toolmode --version" prints the version.
`,
  dev: `Usage: toolmode dev [DIR] [--port N] [--open FILE]

Serves the editor for the project in DIR (default: this folder) at http://127.0.0.1:PORT/__toolmode/.
The app's Vite configuration is used, if it has one.

  --port N      Listen on exactly this port (default: the first free one from 5180; 0 picks any)
  --open FILE   Open this scene or resource in the browser
`,
  check: `Usage: toolmode check [DIR] [--json]

Loads every scene, resource and registry in DIR (default: this folder) with the classes in components/, and
prints each problem to stderr as FILE:LINE:COLUMN and a message. Exits with 1 if there is an error.
An error is a part of a file that cannot be used. A warning is one that is used, but not quite as written.

  --json   Print { files, errors, warnings, diagnostics } to stdout instead
`,
  init: `Usage: toolmode init [DIR] [--library]

In an empty folder, sets up a small game with "dev" and "build" scripts. In a Vite app, adds what Toolmode needs.
It asks nothing and replaces no file. To package.json it only adds.

  --library   Set up a library instead: an npm package of components, scenes and art for other projects
`,
  types: `Usage: toolmode types [DIR]

Writes toolmode-env.d.ts, which gives "toolmode/project" the paths, properties, nodes and ids of the project in DIR
(default: this folder). The Vite plugin keeps that file up to date once it exists.
`,
  index: `Usage: toolmode index [DIR]

Brings every .registry.yaml in DIR (default: this folder) up to date: adds the files of its folder, follows files that
have moved, and bakes its index. A resource that has no uid, or that of another, gets one. No entry is removed.
`,
  schema: `Usage: toolmode schema [DIR] [--out FOLDER]

Writes scene.schema.json, resource.schema.json and registry.schema.json from the classes in components/, with which a
code editor completes and checks the project's files.

  --out FOLDER   Where to write them, from DIR (default: schemas)
`,
  dump: `Usage: toolmode dump FILE

Prints a scene or a resource as JSON: { name, type, props, children }. Instances, overrides and defaults are
worked out, and every stored property has its effective value, in file spelling. A node of an unknown class has
the values that the file gives it. Problems go to stderr; it exits with 1 if the file cannot be used at all.

Example: toolmode dump shop.scene.yaml
`,
  set: `Usage: toolmode set FILE NODE_PATH PROP YAML_VALUE

Changes one property as the editor would, and leaves the rest of the file as it is. NODE_PATH counts from the root,
which is "."; so is a resource. A node inside an instance gets an override. An invalid value changes nothing, and
exits with 1.

Examples:
  toolmode set level.scene.yaml Floor columns 12
  toolmode set shop.scene.yaml Sword/Title fontColor '"#ffcc00"'
  toolmode set styles/brick.res.yaml . tileSize 32
`,
};

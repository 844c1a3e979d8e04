import { BUILT_IN_PREFIX, extendsClass, nameClass, withoutQualifier } from "../properties/class-names.ts";
import { PropertyHost } from "../properties/property-host.ts";
import type { Class } from "../properties/property.ts";
import { didYouMean } from "../properties/suggestion.ts";
import { isLaterClass } from "./first-classes.ts";
import { BUILT_IN, PROJECT, type OwnedFileType } from "./file-types/choosing.ts";
import { isFileType, type FileType } from "./file-types/file-type.ts";
import { howToInstall, isSurelyLibrary, libraryOf, pathInLibrary } from "./libraries/library-paths.ts";
import type { Scope } from "./libraries/library-settings.ts";
import { fileTypeOf, hasEnding } from "./paths.ts";
import { pathToLoad } from "./load-errors.ts";

export function isHostClass(value: unknown): value is Class<PropertyHost> {
  return typeof value === "function" && value.prototype instanceof PropertyHost;
}

type Exports = Readonly<Record<string, unknown>>;

function formerNamesOf(type: Class<PropertyHost>): readonly string[] {
  return Object.hasOwn(type, "formerly") ? [(type as unknown as typeof PropertyHost).formerly].flat() : [];
}

/** What a project's code gives to its files. */
export interface ProjectExports {
  readonly classes?: Exports;
  readonly fileTypes?: readonly FileType[];
  readonly libraries?: Readonly<Record<string, Exports>>;
  /** The libraries that the settings name, but that are not installed. */
  readonly missingLibraries?: readonly string[];
  /** The name of a project that is a library. Its code calls its files by that name, as it must in other projects. */
  readonly ownName?: string | undefined;
  /** In a build: the extensions of the file types, whose parsers are not there. */
  readonly builtExtensions?: readonly string[];
}

/** Before its name, makes a file mean the project's class although a library has one of that name. */
const OWN_PREFIX = `${PROJECT}/`;

/** For each name, the libraries that have a class of that name. One that only passes on a built-in has none. */
function offersOf(libraries: Readonly<Record<string, Exports>>, builtIns: Exports): Map<string, Offer[]> {
  const offers = new Map<string, Offer[]>();
  for (const [library, exports] of Object.entries(libraries)) {
    if (typeof exports !== "object" || exports === null)
      throw new TypeError(`The library ${library} needs its exports, as in libraries: { "ui-kit": uiKit }.`);
    for (const [name, type] of Object.entries(exports))
      if (isHostClass(type) && builtIns[name] !== type)
        offers.set(name, [...(offers.get(name) ?? []), { library, type }]);
  }
  return offers;
}

interface Offer {
  readonly library: string;
  readonly type: Class<PropertyHost>;
}

/** The classes that files can name, and the types of file that can be loaded. */
export class ClassTable {
  readonly libraries: ReadonlySet<string>;
  readonly fileTypes: readonly OwnedFileType[];
  /** Those of the file types. */
  readonly extensions: string[];
  readonly ownName: string | undefined;
  /** The libraries that the settings name, but that are not installed. */
  readonly missing: readonly string[];
  readonly #byName = new Map<string, Class<PropertyHost>>();
  /** Names that files may use, but that are not offered. */
  readonly #byFormerName = new Map<string, Class<PropertyHost>>();
  readonly #names = new Map<unknown, string>();
  /** For each class, a name that means it in the files of a library too. */
  readonly #exactNames = new Map<unknown, string>();
  /** For a name that several classes have, who has them. */
  readonly #clashes = new Map<string, readonly string[]>();

  /**
   * Takes modules' exports, and passes over those that are not classes of nodes or resources, or file types.
   * The project's names win, former ones too, so that a new built-in class changes the meaning of no file.
   */
  constructor(classes: Exports, builtIns: Exports = {}, more: Omit<ProjectExports, "classes"> = {}) {
    const { fileTypes = [], libraries = {}, missingLibraries = [], builtExtensions = [] } = more;
    if (!Array.isArray(fileTypes) || !fileTypes.every(isFileType))
      throw new TypeError("fileTypes must be a list of what defineFileType returns.");
    const offers = offersOf(libraries, builtIns);
    const own = Object.entries(classes).filter((entry): entry is [string, Class<PropertyHost>] =>
      isHostClass(entry[1]),
    );
    const formerNames = new Set(own.flatMap(([, type]) => formerNamesOf(type)));
    const offeredFormerly = new Set([...offers.values()].flat().flatMap(({ type }) => formerNamesOf(type)));
    for (const [name, type] of Object.entries(builtIns)) {
      if (!isHostClass(type)) continue;
      const isTaken =
        (isHostClass(classes[name]) && classes[name] !== type) ||
        ((formerNames.has(name) || offers.has(name) || offeredFormerly.has(name)) && isLaterClass(name));
      this.add({ [isTaken ? BUILT_IN_PREFIX + name : name]: type });
      this.#alias(BUILT_IN_PREFIX, name, type);
    }
    for (const [name, offered] of offers)
      this.#addOffers(
        name,
        offered,
        isHostClass(classes[name]) ? classes[name] : undefined,
        formerNames.has(name),
      );
    for (const [name, type] of own) {
      const isShared = this.#clashes.has(name);
      this.add({ [isShared ? OWN_PREFIX + name : name]: type });
      if (isShared) {
        this.#byName.delete(name);
        this.#byFormerName.set(name, type);
      }
      for (const former of formerNamesOf(type)) this.#byFormerName.set(former, type);
      this.#alias(OWN_PREFIX, name, type);
    }

    this.libraries = new Set(Object.keys(libraries));
    this.ownName = more.ownName;
    this.missing = missingLibraries;
    const owners: [string, unknown[]][] = [
      [PROJECT, [...fileTypes, ...Object.values(classes)]],
      ...Object.entries(libraries).map(([name, exports]): [string, unknown[]] => [
        name,
        Object.values(exports),
      ]),
      [BUILT_IN, Object.values(builtIns)],
    ];
    this.fileTypes = owners.flatMap(([owner, values]) =>
      values.filter(isFileType).map((type) => ({ type, owner })),
    );
    this.extensions = [
      ...new Set([...builtExtensions, ...this.fileTypes.flatMap(({ type }) => type.extensions)]),
    ];
  }

  /** A library's class has the plain name only if that takes it from no other class. */
  #addOffers(name: string, offered: readonly Offer[], own: unknown, isOwnFormerly: boolean): void {
    const rivals = offered.filter(
      ({ type }, i) => type !== own && offered.findIndex((each) => each.type === type) === i,
    );
    const isTaken = own !== undefined || isOwnFormerly || this.#byName.has(name);
    // A project chooses among its libraries' classes by exporting one again.
    if (own ? offered.every(({ type }) => type !== own) : !isTaken && rivals.length > 1)
      this.#clashes.set(name, [...(own ? [PROJECT] : []), ...rivals.map(({ library }) => library)]);
    for (const { library, type } of rivals)
      this.add({ [isTaken || rivals.length > 1 ? `${library}/${name}` : name]: type });
    for (const { library, type } of offered) this.#alias(`${library}/`, name, type);
  }

  #alias(prefix: string, name: string, type: Class<PropertyHost>): void {
    for (const former of formerNamesOf(type))
      if (!this.#byFormerName.has(prefix + former)) this.#byFormerName.set(prefix + former, type);
    this.#byFormerName.set(prefix + name, type);
    if (!this.#exactNames.has(type)) this.#exactNames.set(type, prefix + name);
  }

  add(classes: Exports): void {
    for (const [name, type] of Object.entries(classes)) {
      if (!isHostClass(type)) continue;
      this.#byName.set(name, type);
      const prefix = name.slice(0, name.lastIndexOf("/") + 1);
      for (const former of formerNamesOf(type)) this.#byFormerName.set(prefix + former, type);
      if (this.#names.has(type) && name !== type.name) continue;
      this.#names.set(type, name);
      nameClass(type, name);
    }
  }

  find(name: string): Class<PropertyHost> | undefined {
    return this.#byName.get(name) ?? this.#byFormerName.get(name);
  }

  nameOf(type: unknown): string | undefined {
    return this.#names.get(type);
  }

  exactNameOf(type: unknown): string | undefined {
    return this.#exactNames.get(type);
  }

  /** How a project's file must spell the class that a name means in a library's file. */
  qualify(name: string, { library, visible }: Scope): string {
    if (name.includes("/"))
      return name.startsWith(OWN_PREFIX) ? `${library}/${withoutQualifier(name)}` : name;
    const builtIn = this.find(BUILT_IN_PREFIX + name);
    const owners = builtIn && !isLaterClass(name) ? [library] : visible;
    const owner = owners.find((each) => this.find(`${each}/${name}`));
    if (owner || !builtIn) return `${owner ?? library}/${name}`;
    return this.nameOf(builtIn) ?? name;
  }

  /** The library that a path leads into, be it installed or not. */
  libraryOf(path: string): string | undefined {
    const library = libraryOf(path);
    return library && (this.libraries.has(library) || isSurelyLibrary(library)) ? library : undefined;
  }

  /** The one spelling of a path that code has given to `load`. Throws if the project loads no such file. */
  pathToLoad(given: string): string {
    const path = pathToLoad(given, this.extensions);
    return this.ownName !== undefined && libraryOf(path) === this.ownName ? pathInLibrary(path) : path;
  }

  /** Whether a path has an ending that the project loads. */
  canLoad(path: string): boolean {
    return !!fileTypeOf(path) || hasEnding(path, this.extensions);
  }

  /** What to do about a missing file, if its path names a library. */
  whyLibraryLacks(path: string): string | undefined {
    const library = this.libraryOf(path);
    if (library === undefined || library === this.ownName) return undefined;
    return this.libraries.has(library)
      ? `The installed version of ${library} does not have it. Check the path, which counts from the library's folder.`
      : howToInstall(library, this.missing.includes(library));
  }

  /** Why a file should not use a name as it is, if several classes have it. */
  clashOver(name: string | undefined): string | undefined {
    const owners = this.#clashes.get(name ?? "");
    if (!owners) return undefined;
    const holders = owners.map((owner) => (owner === PROJECT ? "the project" : `the library ${owner}`));
    const choices = owners.map((owner) => `"${owner}/${name}"`);
    return `The name ${name} is that of a class in ${holders.join(" and in ")}. Say which: write the type as ${choices.join(" or ")}, or use Change type in the editor.`;
  }

  /** The names of `base` and the classes that extend it. */
  namesOf(base: Class | string): string[] {
    return [...this.#byName].filter(([, type]) => extendsClass(type, base)).map(([name]) => name);
  }

  /** Why a file cannot use `name` where it needs a `base`. */
  whyNot(name: string, base: Class, baseName: string): string {
    if (this.find(name)) return `${name} is not a ${baseName}. Use a class that extends ${baseName}.`;
    return this.clashOver(name) ?? `Unknown class "${name}".${this.#fixFor(name, base)}`;
  }

  #fixFor(name: string, base: Class): string {
    const owner = name.slice(0, Math.max(0, name.lastIndexOf("/")));
    const isLibrary = owner !== BUILT_IN && libraryOf(`${owner}:file`) === owner;
    if (isLibrary && !this.libraries.has(owner))
      return ` ${howToInstall(owner, this.missing.includes(owner))}`;
    if (this.missing.length > 0)
      return ` It may be a library's. ${this.missing.map((each) => howToInstall(each, true)).join(" ")}`;
    return (
      didYouMean(isLibrary ? withoutQualifier(name) : name, this.namesOf(base)) ||
      (isLibrary
        ? ` The installed version of ${owner} has no class of that name.`
        : " Export it from a file in components/, or list this name in its `static formerly`.")
    );
  }
}

import { closestMatch } from "leven";
import { classNameOf } from "../properties/class-names.ts";
import { themedNames } from "../properties/exporting.ts";
import { propertiesOf, type DeclaredProperty } from "../properties/properties-of.ts";
import { describeValue, type Class } from "../properties/property.ts";
import { didYouMean } from "../properties/suggestion.ts";
import { PagerArrow } from "./containers/pager-arrow.ts";
import { TabButton } from "./containers/tab-button.ts";
import { Control } from "./control.ts";
import { MenuRow } from "./menus/menu-row.ts";
import { TABLES } from "./theming.ts";
import { Tooltip } from "./widgets/tooltip.ts";

/** The controls that built-in ones make for themselves. No file names them, but a theme's keys can. */
const PARTS = [MenuRow, PagerArrow, TabButton, Tooltip];

/** One of the maps of a `Theme`. */
export type ThemeTable = "colors" | "sizes" | "fonts" | "styles";

/** A class of controls, and what it takes from themes. */
export interface ThemedClass {
  /** The class itself. */
  readonly type: Class<Control>;
  /** The names that may come before the dot of a key for it: its own, and then those of its base classes. */
  readonly names: readonly string[];
  /** Its themed properties, each with the map that its value is looked up in. */
  readonly properties: readonly (DeclaredProperty & { readonly table: ThemeTable })[];
}

function lineageOf(type: unknown): Class[] {
  return typeof type === "function" && type.name
    ? [type as Class, ...lineageOf(Object.getPrototypeOf(type))]
    : [];
}

function themedClass(type: Class<Control>): ThemedClass {
  return {
    type,
    names: [...new Set(lineageOf(type).map(classNameOf))],
    properties: propertiesOf(type).flatMap((property) => {
      const table = (TABLES as Partial<Record<string, ThemeTable>>)[property.kind];
      return property.themed && table ? [{ ...property, table }] : [];
    }),
  };
}

function formerNamesOf(type: Class): readonly string[] {
  return Object.hasOwn(type, "formerly") ? [(type as typeof Control).formerly].flat() : [];
}

/**
 * The keys that some classes of controls read from a theme.
 *
 * @example
 * new ThemeKeys([Label]).whyUnread("colors", "fontColour"); // … Did you mean "fontColor"?
 */
export class ThemeKeys {
  /** The controls among the given classes, and the parts of built-in controls, such as `Tooltip`. */
  readonly classes: readonly ThemedClass[];
  readonly #given: readonly Class[];
  readonly #variants: ReadonlySet<string>;

  /** `variants` are values of `themeVariant` that are known to be in use, and so are no misspelled class. */
  constructor(classes: Iterable<Class>, variants: Iterable<string> = []) {
    this.#given = typeof classes?.[Symbol.iterator] === "function" ? [...classes] : [classes as never];
    if (this.#given.some((type) => typeof type !== "function") || typeof classes === "function")
      throw new TypeError(
        `ThemeKeys needs a list of classes, such as [Label], not ${describeValue(classes)}.`,
      );
    this.classes = [...new Set([...this.#given, ...PARTS])]
      .filter((type): type is Class<Control> => type === Control || type.prototype instanceof Control)
      .map(themedClass);
    const defaults = this.classes.map(({ type }) =>
      String(propertiesOf(type).find(({ name }) => name === "themeVariant")?.defaultValue),
    );
    this.#variants = new Set([...variants, ...defaults]);
  }

  /** Why no control reads a key in this map of a theme, and how to mend that. Undefined if one may read it. */
  whyUnread(table: ThemeTable, key: string): string | undefined {
    const dot = key.lastIndexOf(".");
    const [prefix, name] = [key.slice(0, Math.max(0, dot)), key.slice(dot + 1)];
    const isClass = this.classes.some(({ names }) => names.includes(prefix));
    const isVariant = (): boolean => this.#isVariant(prefix);
    const all = this.classes.flatMap(({ properties }) => properties);
    const ofClass = this.classes.flatMap(({ names, properties }) =>
      names.includes(prefix) ? properties : [],
    );
    const candidates = isClass ? ofClass : all;
    const reads = (property: (typeof all)[number]): boolean =>
      property.name === name && property.table === table;
    const meant = (better: string): string => ` Did you mean ${JSON.stringify(better)}?`;
    const withName = (other: string): string => (prefix ? `${prefix}.${other}` : other);

    if (all.some(reads)) {
      if (dot === 0) return `It has no class or variant before its dot.${meant(name)}`;
      if (dot < 0 || ofClass.some(reads) || isVariant()) return undefined;
      if (!isClass) {
        const known = this.#classMeantBy(prefix);
        return known && `No class or variant is named "${prefix}".${meant(`${known}.${name}`)}`;
      }
    }
    const elsewhere = candidates.find((property) => property.name === name);
    if (elsewhere) return `It belongs in ${elsewhere.table}, not in ${table}. Move it there.`;
    const renamed = candidates.find(({ formerly }) => formerly.includes(name));
    if (renamed) return `The property "${name}" has been renamed.${meant(withName(renamed.name))}`;
    const owners = this.classes.filter(({ properties }) => properties.some((each) => each.name === name));
    // A component may make controls of a class that it does not export.
    if (owners.length === 0 && themedNames.has(name) && !this.#isDeclaredByKnownClass(name)) return undefined;

    const fitting = candidates.filter((property) => property.table === table).map((each) => each.name);
    const hint =
      didYouMean(name, fitting).replace(/"(.*)"/, (_, match: string) => JSON.stringify(withName(match))) ||
      (owners.length > 0
        ? ` It is one of ${owners.map(({ names }) => names[0]).join(", ")}.`
        : table === "fonts"
          ? ` For text, use the key "${withName("fontFamily")}".`
          : " Rename it or remove it.");
    return `${isClass ? `${prefix} has no` : "No control has a"} themed property "${name}".${hint}`;
  }

  #isDeclaredByKnownClass(name: string): boolean {
    return this.classes.some(({ type }) =>
      propertiesOf(type).some((each) => each.themed && each.name === name),
    );
  }

  /** Code may set a variant too, so one that a class mentions in quotes counts. */
  #isVariant(prefix: string): boolean {
    const isMentioned = (code: string): boolean =>
      code.includes("themeVariant") && [...`"'\``].some((quote) => code.includes(quote + prefix + quote));
    return this.#variants.has(prefix) || this.#given.flatMap(lineageOf).map(String).some(isMentioned);
  }

  /** Any word may be a variant that is set somewhere else. So only a slip of the keys counts, or a former name. */
  #classMeantBy(prefix: string): string | undefined {
    const renamed = this.classes.find(({ type }) => formerNamesOf(type).includes(prefix));
    if (renamed) return renamed.names[0];
    const word = prefix.toLowerCase();
    const letters = (text: string): string => [...text].sort().join("");
    return this.classes
      .flatMap(({ names, properties }) => (properties.length > 0 ? names.slice(0, 1) : []))
      .find((name) => {
        const other = name.toLowerCase();
        if (other === word) return true;
        // Such as "Label2" or "Slide".
        if (other.length < 5 || word.startsWith(other) || other.startsWith(word)) return false;
        return closestMatch(word, [other], { maxDistance: letters(word) === letters(other) ? 2 : 1 });
      });
  }
}

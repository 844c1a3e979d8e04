import { closestMatch } from "leven";
import { classNameOf, extendsClass, withoutQualifier } from "../properties/class-names.ts";
import { themedNames } from "../properties/exporting.ts";
import { propertiesOf, type DeclaredProperty } from "../properties/properties-of.ts";
import { describeValue, type AnyProperty, type Class } from "../properties/property.ts";
import { closestTo } from "../properties/suggestion.ts";
import { StyleBox } from "../resources/style-box.ts";
import { PagerArrow } from "./containers/pager-arrow.ts";
import { TabButton } from "./containers/tab-button.ts";
import { Control } from "./control.ts";
import { MenuRow } from "./menus/menu-row.ts";
import { tableFor, type ThemeTable } from "./theming.ts";
import { Tooltip } from "./widgets/tooltip.ts";

/** The controls that built-in ones make for themselves. No file names them, but a theme's keys can. */
const PARTS = [MenuRow, PagerArrow, TabButton, Tooltip];

const TABLES: readonly ThemeTable[] = ["colors", "sizes", "fonts", "fontFiles", "styles"];

/** A class of controls, and what it takes from themes. */
export interface ThemedClass {
  /** The class itself. */
  readonly type: Class<Control>;
  /** The names that may come before the dot of a key for it: its own, and then those of its base classes. */
  readonly names: readonly string[];
  /** Its themed properties, each with the map that its value is looked up in. */
  readonly properties: readonly (DeclaredProperty & { readonly table: ThemeTable })[];
}

/** Why no control reads a key of a theme. */
interface KeyProblem {
  /** The cause, and how to mend it. */
  readonly message: string;
  /** What was probably meant. */
  readonly meant?: { readonly table: ThemeTable; readonly key: string };
}

function lineageOf(type: unknown): Class[] {
  return typeof type === "function" && type.name
    ? [type as Class, ...lineageOf(Object.getPrototypeOf(type))]
    : [];
}

function tableOf({ themed, declaration }: DeclaredProperty): ThemeTable | undefined {
  const { kind } = declaration as unknown as AnyProperty;
  const [table, { target }] = [tableFor(kind), kind];
  const canBeGiven =
    table !== "styles" ||
    typeof target !== "function" ||
    extendsClass(target, StyleBox) ||
    extendsClass(StyleBox, target);
  return themed && canBeGiven ? table : undefined;
}

function themedClass(type: Class<Control>): ThemedClass {
  return {
    type,
    names: [...new Set(lineageOf(type).map(classNameOf))],
    properties: propertiesOf(type).flatMap((property) => {
      const table = tableOf(property);
      return table ? [{ ...property, table }] : [];
    }),
  };
}

/** Whether two words differ as by a slip of the fingers, unlike "Label" and "Label2", or "Slider" and "Slide". */
function isSlip(typed: string, meant: string): boolean {
  const [word, other] = [typed.toLowerCase(), meant.toLowerCase()];
  if (word === other) return true;
  if (other.length < 5 || word.length > 200 || word.startsWith(other) || other.startsWith(word)) return false;
  if (word.replaceAll(/\d/g, "") === other.replaceAll(/\d/g, "")) return false;
  const letters = (text: string): string => [...text].sort().join("");
  return closestMatch(word, [other], { maxDistance: letters(word) === letters(other) ? 2 : 1 }) !== undefined;
}

/**
 * The keys that some classes of controls read from a theme.
 *
 * @example
 * new ThemeKeys([Label]).problemWith("colors", "fontColour")?.meant?.key; // "fontColor"
 */
export class ThemeKeys {
  /** The controls among the given classes, and the parts of built-in controls, such as `Tooltip`. */
  readonly classes: readonly ThemedClass[];
  readonly #types: readonly Class[];
  readonly #given: Iterable<string>;
  #variants: ReadonlySet<string> | undefined;
  #sources: readonly string[] | undefined;

  /** `variants` are the values of `themeVariant` that are known to be in use. They are read when first needed. */
  constructor(classes: Iterable<Class>, variants: Iterable<string> = []) {
    const all = typeof classes?.[Symbol.iterator] === "function" ? [...classes] : undefined;
    if (!all?.every((type) => typeof type === "function"))
      throw new TypeError(
        `ThemeKeys needs a list of classes, such as [Label], not ${describeValue(classes)}.`,
      );
    this.classes = [...new Set([...all, ...PARTS])]
      .filter((type): type is Class<Control> => extendsClass(type, Control))
      .map(themedClass);
    this.#types = all;
    this.#given = variants;
  }

  /** Why no control reads a key in this map of a theme. Undefined if one may read it. */
  problemWith(table: ThemeTable, key: string): KeyProblem | undefined {
    if (!TABLES.includes(table) || typeof key !== "string")
      throw new TypeError('problemWith needs the name of a map and a key, such as ("colors", "fontColor").');
    const dot = key.lastIndexOf(".");
    const [prefix, name] = [key.slice(0, Math.max(0, dot)), key.slice(dot + 1)];
    const named = this.classes.filter(({ names }) => names.includes(prefix));
    const all = this.classes.flatMap(({ properties }) => properties);
    const candidates = named.length > 0 ? named.flatMap(({ properties }) => properties) : all;
    const reads = (property: (typeof all)[number]): boolean =>
      property.name === name && property.table === table;
    const withName = (other: string): string => (prefix ? `${prefix}.${other}` : other);
    const suggesting = (cause: string, better: string): KeyProblem => ({
      message: `${cause} Did you mean ${JSON.stringify(better)}?`,
      meant: { table, key: better },
    });

    if (prefix.includes("/") && !this.#isVariant(prefix))
      return suggesting("A key names a class without its library.", `${withoutQualifier(prefix)}.${name}`);
    if (all.some(reads)) {
      if (dot === 0) return suggesting("It has no class or variant before its dot.", name);
      if (dot < 0 || (named.length > 0 && candidates.some(reads)) || this.#isVariant(prefix))
        return undefined;
      if (named.length === 0) {
        const known = this.#prefixMeantBy(prefix);
        return known
          ? suggesting(`No class or variant is named "${prefix}".`, `${known}.${name}`)
          : undefined;
      }
    }
    const elsewhere = candidates.find((property) => property.name === name)?.table;
    if (elsewhere)
      return {
        message: `It belongs in ${elsewhere}, not in ${table}. Move it there.`,
        meant: { table: elsewhere, key },
      };
    const fitting = candidates.filter((property) => property.table === table);
    const renamed = fitting.find(({ formerly }) => formerly.includes(name));
    if (renamed) return suggesting(`The property "${name}" has been renamed.`, withName(renamed.name));
    const owners = this.classes.filter(({ properties }) => properties.some((each) => each.name === name));
    if (owners.length === 0 && this.#isOfUnlistedClass(name)) return undefined;

    const cause = `${named.length > 0 ? `${prefix} has no` : "No control has a"} themed property "${name}".`;
    const close = closestTo(
      name,
      fitting.map((property) => property.name),
    );
    if (close) return suggesting(cause, withName(close));
    if (owners.length > 0)
      return { message: `${cause} It is a property of ${owners.map(({ names }) => names[0]).join(", ")}.` };
    return table === "fonts"
      ? {
          message: `${cause} For text, use the key "${withName("fontFamily")}".`,
          meant: { table, key: withName("fontFamily") },
        }
      : {
          message: `${cause} Rename it or remove it.${named.length > 0 ? "" : " But keep it if it is for a class that is missing for now, as when its library is not installed."}`,
        };
  }

  get #knownVariants(): ReadonlySet<string> {
    return (this.#variants ??= new Set([
      ...this.#given,
      ...this.classes.map(({ type }) =>
        String(propertiesOf(type).find(({ name }) => name === "themeVariant")?.defaultValue),
      ),
    ]));
  }

  /** A component may make controls of a class that it does not export. */
  #isOfUnlistedClass(name: string): boolean {
    const declares = ({ type }: ThemedClass): boolean =>
      propertiesOf(type).some((each) => each.themed && each.name === name);
    return themedNames.has(name) && !this.classes.some(declares);
  }

  /** Code may set a variant too, so a word counts that a class has in quotes in a statement about `themeVariant`. */
  #isVariant(prefix: string): boolean {
    this.#sources ??= [...new Set(this.#types.flatMap(lineageOf))]
      .flatMap((type) => String(type).split(";"))
      .filter((code) => code.includes("themeVariant"));
    const isMentioned = (code: string): boolean =>
      [...`"'\``].some((quote) => code.includes(quote + prefix + quote));
    return this.#knownVariants.has(prefix) || this.#sources.some(isMentioned);
  }

  /** Any word may be a variant that is set somewhere else. So only a slip counts, or a former name. */
  #prefixMeantBy(prefix: string): string | undefined {
    const hadName = ({ type }: ThemedClass): boolean =>
      Object.hasOwn(type, "formerly") && [(type as typeof Control).formerly].flat().includes(prefix);
    const names = this.classes.flatMap(({ names, properties }) => (properties.length > 0 ? names : []));
    return (
      this.classes.find(hadName)?.names[0] ??
      [...names, ...this.#knownVariants].find((name) => isSlip(prefix, name))
    );
  }
}

import { color } from "../properties/kinds/color.ts";
import { map } from "../properties/kinds/map.ts";
import { float } from "../properties/kinds/number.ts";
import { string } from "../properties/kinds/string.ts";
import { resource } from "./resource-kind.ts";
import { Resource } from "./resource.ts";
import { StyleBox } from "./style-box.ts";
import { later } from "../properties/later-names.ts";
import { FontFile } from "./font-file.ts";

const KEYS =
  'Keys are the names of themed properties, such as "fontColor", or "Button.fontColor" for one class.';

/** Values for the themed properties of a control and all under it. What it lacks comes from the theme above. */
export class Theme extends Resource.exporting({
  colors: map(string(), color(), { description: KEYS }),
  sizes: map(string(), float(), { description: KEYS }),
  fonts: map(string(), string(), {
    description:
      'With the key "fontFamily", or "Button.fontFamily", the name of a font in the project settings, or a CSS family.',
  }),
  fontFiles: later(
    map(string(), resource(FontFile), { description: 'With the key "font", or "Button.font", a font file.' }),
  ),
  styles: map(string(), resource(StyleBox), { description: KEYS }),
}) {}

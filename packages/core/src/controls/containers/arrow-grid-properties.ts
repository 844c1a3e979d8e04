import { bool } from "../../properties/kinds/bool.ts";
import { enumeration } from "../../properties/kinds/choice.ts";
import { color } from "../../properties/kinds/color.ts";
import { int } from "../../properties/kinds/number.ts";
import { sides, vec2 } from "../../properties/kinds/vector.ts";
import { later } from "../../properties/later-names.ts";
import { resource } from "../../resources/resource-kind.ts";
import { StyleBox } from "../../resources/style-box.ts";
import { texture } from "../../resources/texture-2d.ts";
import { Container } from "../container.ts";

/** The exported properties of `ArrowGridContainer`. */
export const ArrowGridBase = Container.exporting({
  orientation: enumeration(["vertical", "horizontal"], "vertical", {
    description:
      "Vertical has arrows above and below, and fills row by row. Horizontal has them at the sides, and fills column by column.",
  }),
  columns: int(4, { min: 1 }),
  rows: int(2, { min: 1 }),
  cellSize: vec2(undefined, {
    min: 0,
    whole: true,
    description: "Where it is 0, cells fit the largest child.",
  }),
  hSeparation: int(4),
  vSeparation: int(4),
  background: color("#00000000"),
  backgroundStyle: later(
    resource(StyleBox, {
      themed: true,
      description: "Drawn over the background colour. For a picture, use a TextureStyleBox.",
    }),
  ),
  padding: sides(undefined, { min: 0, whole: true }),

  page: int(0, { min: 0, group: "Paging", description: "Counted from 0." }),
  pageCount: int(1, { group: "Paging", readOnly: true }),
  stepBy: enumeration(["page", "line"], "page", {
    group: "Paging",
    description: "By line, each page is one row or column further on.",
  }),
  wrap: bool(false, { group: "Paging", description: "Goes on from the last page to the first, and back." }),

  endArrows: enumeration(["disable", "hide"], "disable", {
    group: "Arrows",
    description: "What becomes of an arrow that leads nowhere.",
  }),
  previousTexture: texture({ group: "Arrows" }),
  nextTexture: texture({ group: "Arrows" }),
  arrowSize: vec2(undefined, {
    group: "Arrows",
    min: 0,
    whole: true,
    description: "Where it is 0, the size of the texture.",
  }),
  arrowMargins: sides({ left: 6, top: 6, right: 6, bottom: 6 }, { group: "Arrows", min: 0, whole: true }),

  focusable: bool(true),
});

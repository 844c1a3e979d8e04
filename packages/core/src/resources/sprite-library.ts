import { map } from "../properties/kinds/map.ts";
import { string } from "../properties/kinds/string.ts";
import { Resource } from "./resource.ts";
import { texture } from "./texture-2d.ts";

/** Textures by id, so that scenes name a picture and the art can change in one place. */
export class SpriteLibrary extends Resource.exporting({
  textures: map(string(), texture()),
}) {}

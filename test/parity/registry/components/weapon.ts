import { prop } from "toolmode";
import { Item } from "./cast.tsx";

export class Weapon extends Item.exporting({ edge: prop.vec2() }) {}

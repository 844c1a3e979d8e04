import { prop, Resource } from "toolmode";
import { Item } from "./cast.tsx";

export class Progress extends Resource.exporting({ gold: prop.int(), held: prop.resource(Item) }) {}

import { prop, Resource } from "toolmode";

export class Note extends Resource.exporting({ extra: prop.data() }) {}

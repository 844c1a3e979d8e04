import { Control, prop } from "toolmode";

export class Spare extends Control.exporting({ text: prop.string("a class that nothing reaches") }) {}

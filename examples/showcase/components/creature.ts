import { PanelContainer, prop, Resource, Label, TextureRect } from "toolmode";

export class Species extends Resource.exporting({
  title: prop.string(),
  picture: prop.texture(),
  baseHealth: prop.int(10, { min: 1 }),
  baseAttack: prop.int(2, { min: 0 }),
  growth: prop.float(0.2, {
    min: 0,
    step: 0.05,
    description: "What each level adds, as a share of the base.",
  }),
}) {}

/** Its health and attack follow from its species and level. They show in the inspector, and no file holds them. */
export class Creature extends Resource.exporting({
  species: prop.resource(Species),
  level: prop.int(1, { min: 1, max: 99 }),
  health: prop.int(0, { readOnly: true }),
  attack: prop.int(0, { readOnly: true }),
}) {
  protected override onUpdate(): void {
    const factor = 1 + (this.level - 1) * (this.species?.growth ?? 0);
    this.writeProperty("health", (this.species?.baseHealth ?? 0) * factor);
    this.writeProperty("attack", (this.species?.baseAttack ?? 0) * factor);
  }
}

/** Adds behaviour to an instance of the card scene: it fills the card from a creature. */
export class CreatureCard extends PanelContainer.exporting({ creature: prop.resource(Creature) }) {
  protected override onUpdate(): void {
    const { species, level, health, attack } = this.creature ?? {};
    this.getNode("%Title", Label).text = species?.title ?? "Unknown";
    this.getNode("%Picture", TextureRect).texture = species?.picture ?? null;
    this.getNode("%Text", Label).text = species ? `Level ${level}\nHealth ${health} · Attack ${attack}` : "";
  }
}

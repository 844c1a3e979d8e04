import {
  bind,
  bindToggle,
  Button,
  CenterContainer,
  CheckBox,
  Control,
  MenuBar,
  PopupMenu,
  prop,
  propertyRef,
  Theme,
} from "toolmode";

/** Shows every control, in the default look or in a theme. */
export class Gallery extends CenterContainer.exporting({
  isLight: prop.bool(),
  lightTheme: prop.resource(Theme),
}) {
  showMenu(): void {
    const { globalPosition, rect } = this.getNode("%More", Button);
    this.getNode("%Popup", PopupMenu).popup({ x: globalPosition.x, y: globalPosition.y + rect.height + 2 });
  }

  protected override onReady(): void {
    const isLight = propertyRef(this as Gallery, "isLight");
    bindToggle(this.getNode("%Switch", CheckBox), isLight);
    bind(this.getNode("%Page", Control), "theme", () => (this.isLight ? this.lightTheme : null));
    const items = [
      { label: "Light theme", shortcut: "Alt+L", checked: isLight },
      { separator: true },
      {
        label: "Seasons",
        children: ["Spring", "Summer", "Autumn"].map((label) => ({ label, checked: false })),
      },
      { label: "Out of reach", condition: () => false },
    ];
    this.getNode("%Menus", MenuBar).menu = [{ label: "Look", children: items }];
    this.getNode("%Popup", PopupMenu).menu = items;
  }
}

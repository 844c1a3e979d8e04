// All of `toolmode` that an add-on may import. `index.ts` adds the add-ons themselves, and what depends on them.

export { computed } from "./reactive/computed.ts";
export { untracked } from "./reactive/context.ts";
export { callDeferred } from "./reactive/deferred.ts";
export type { ReadonlyRef, Ref } from "./reactive/ref.ts";
export { Signal, type Connection, type ConnectOptions } from "./reactive/signal.ts";
export { watch, type WatchOptions } from "./reactive/watch.ts";

export * as prop from "./prop.ts";
export type { Exporting } from "./properties/exporting.ts";
export type { Rect, Sides, Vec2, Vec3, Vec4 } from "./properties/geometry.ts";
export { vec } from "./properties/vec.ts";
export { hook } from "./properties/hook.ts";
export { interpolateProperty } from "./properties/interpolation.ts";
export { fromSpelling, toSpelling } from "./properties/spelling.ts";
export type { DeclareKind } from "./properties/kinds/custom.ts";
export type { ReadonlyData } from "./properties/kinds/free-data.ts";
export { propertiesOf, type DeclaredProperty } from "./properties/properties-of.ts";
export type { PropertyInfo } from "./properties/property-info.ts";
export type { Property } from "./properties/property.ts";

export type { Paint, Particle } from "./resources/paint.ts";
export { ownCopy } from "./resources/own-copy.ts";
export { Resource, type ResourceInit } from "./resources/resource.ts";
export { ShaderMaterial } from "./resources/shader-material.ts";
export { FlatStyleBox, StyleBox } from "./resources/style-box.ts";
export { TextureStyleBox } from "./resources/texture-style-box.ts";
export { FileBytes } from "./resources/file-bytes.ts";
export { FontFile } from "./resources/font-file.ts";
export { ProjectSettings } from "./resources/project-settings.ts";
export type { Font } from "./resources/text-measurer.ts";
export { Theme } from "./resources/theme.ts";
export { SpriteLibrary } from "./resources/sprite-library.ts";
export { Texture2D } from "./resources/texture-2d.ts";

export type { Edit } from "./tree/action.ts";
export { drawnChildren } from "./tree/drawn-children.ts";
export { canProcess, everyFrame, wait } from "./tree/time.ts";
export type { GamepadInit, Input, KeyInput, PointerInput, WheelInput } from "./tree/input.ts";
export { Node, type NodeInit } from "./tree/node.ts";
export { SceneTree, type SceneTreeOptions } from "./tree/scene-tree.ts";

export { CanvasItem } from "./canvas/canvas-item.ts";
export { Camera2D, currentCamera } from "./canvas/camera-2d.ts";
export { CanvasLayer } from "./canvas/canvas-layer.ts";
export { fromScreen, toScreen } from "./canvas/screen-space.ts";
export { shownArea } from "./canvas/shown-area.ts";
export { MultiSprite } from "./canvas/multi-sprite.ts";
export { Node2D } from "./canvas/node-2d.ts";
export { Sprite2D } from "./canvas/sprite-2d.ts";

export type { Description } from "./controls/accessibility.ts";
export { announce } from "./controls/announce.ts";
export { isBehindModal } from "./controls/modal.ts";
export { showOnTop, type OnTopOptions } from "./controls/on-top.ts";
export { capturePointer, controlAt } from "./controls/pointer-functions.ts";
export { paint } from "./controls/paint.ts";
export { Container } from "./controls/container.ts";
export { ArrowGridContainer } from "./controls/containers/arrow-grid-container.ts";
export { HBoxContainer, VBoxContainer } from "./controls/containers/box-container.ts";
export { CenterContainer } from "./controls/containers/center-container.ts";
export { GridContainer } from "./controls/containers/grid-container.ts";
export { MarginContainer } from "./controls/containers/margin-container.ts";
export { PanelContainer } from "./controls/containers/panel-container.ts";
export { Control } from "./controls/control.ts";
export { BaseButton } from "./controls/widgets/base-button.ts";
export { Button } from "./controls/widgets/button.ts";
export { ColorRect } from "./controls/widgets/color-rect.ts";
export { Label } from "./controls/widgets/label.ts";
export { AspectRatioContainer } from "./controls/containers/aspect-ratio-container.ts";
export { FlowContainer } from "./controls/containers/flow-container.ts";
export { ScrollContainer } from "./controls/containers/scroll-container.ts";
export { TabContainer } from "./controls/containers/tab-container.ts";
export { MenuBar } from "./controls/menus/menu-bar.ts";
export { PopupMenu } from "./controls/menus/popup-menu.ts";
export { ButtonGroup } from "./controls/widgets/button-group.ts";
export { LineEdit } from "./controls/widgets/line-edit.ts";
export { NinePatchRect } from "./controls/widgets/nine-patch-rect.ts";
export { OptionButton } from "./controls/widgets/option-button.ts";
export { SpinBox } from "./controls/widgets/spin-box.ts";
export { RangeControl } from "./controls/widgets/range-control.ts";
export { TextureButton } from "./controls/widgets/texture-button.ts";
export { TextureRect } from "./controls/widgets/texture-rect.ts";

export { ThemeKeys, type ThemedClass } from "./controls/theme-keys.ts";
export type { ThemeTable } from "./controls/theming.ts";
export type { MenuItem, MenuItems } from "./controls/menus/menu-items.ts";
export { Menu, type MenuEntry, type MenuOptions } from "./controls/menus/menu.ts";

export {
  inputActions,
  type ActionName,
  type InputActions,
  type ProjectActions,
} from "./input/input-actions.ts";

export type { LoadProgress } from "./project/dependencies.ts";
export { FileError, type Diagnostic } from "./project/diagnostic.ts";
export {
  defineFileType,
  type FileContent,
  type FileType,
  type ParseContext,
  type ParsedNode,
  type ParsedResource,
  type ParsedScene,
} from "./project/file-types/file-type.ts";
export { applyData, fromData, toData, type PlainData } from "./project/plain-data.ts";
export type { LoadOptions, ProjectOptions, SaveOptions } from "./project/project.ts";
export { Registry } from "./project/registry/registry.ts";
export { addAutoloads, changeScene, currentScene } from "./project/scenes/current-scene.ts";
export { PackedScene } from "./project/scenes/packed-scene.ts";
export { BrowserStore } from "./project/stores/browser-store.ts";
export { HttpStore } from "./project/stores/http-store.ts";
export { MemoryStore } from "./project/stores/memory-store.ts";
export type { Store } from "./project/stores/store.ts";

export { bind, bindUniform, bindVisible, type BindOptions } from "./binding/bind.ts";
export { effect } from "./binding/effect.ts";
export { bindChecks, bindNumber, bindRadio, bindText, bindToggle } from "./binding/inputs.ts";
export { bindList, type ListOptions } from "./binding/list.ts";
export { mutate } from "./binding/mutate.ts";
export { namedValues, type NamedValues } from "./binding/named-values.ts";
export { PropertySync } from "./binding/property-sync.ts";
export { bindTemplate } from "./binding/template.ts";
export { propertyRef, ref } from "./binding/typed-ref.ts";

import {
  Activity,
  AppWindow,
  AudioLines,
  Box,
  ChevronsUpDown,
  Circle,
  CircleHelp,
  Clapperboard,
  BrickWall,
  Columns3,
  MapPin,
  Crosshair,
  Film,
  Focus,
  FolderKanban,
  Frame,
  GalleryVertical,
  Gamepad2,
  Grid3x3,
  Image,
  Images,
  Joystick,
  Layers,
  LayoutDashboard,
  LetterText,
  Link2,
  List,
  ListCollapse,
  LoaderCircle,
  Menu,
  Minus,
  Mountain,
  Move,
  NotepadText,
  PaintBucket,
  PanelTop,
  Pentagon,
  Proportions,
  RectangleHorizontal,
  Route,
  Rows3,
  ScrollText,
  SeparatorHorizontal,
  SeparatorVertical,
  SlidersHorizontal,
  Sparkles,
  Spline,
  Square,
  SquareCheck,
  SquareChevronDown,
  SquareDashed,
  SquareMenu,
  SquareSplitHorizontal,
  SquareSplitVertical,
  TextCursorInput,
  Timer,
  ToggleRight,
  Type,
  Video,
  Volume1,
  Volume2,
  WrapText,
  type LucideIcon,
} from "lucide-preact";
import type { VNode } from "preact";
import { builtInClasses as builtIn, extendsClass, type Class } from "#core/inner/index.js";
import { glyph } from "./glyph.tsx";

/** Subclasses come before the classes that they extend. */
const ICONS: readonly (readonly [Class, LucideIcon, string])[] = [
  [builtIn.CanvasLayer, Layers, "Shows its children on the screen, whatever the camera does"],
  [builtIn.Camera2D, Video, "Keeps its position in the middle of the screen"],
  [builtIn.Parallax2D, Mountain, "Scrolls its children at another speed than the camera"],
  [builtIn.AnimatedSprite2D, Film, "Plays the frames of a sprite sheet"],
  [builtIn.Particles2D, Sparkles, "Emits particles"],
  [builtIn.Polygon2D, Pentagon, "A filled shape"],
  [builtIn.Line2D, Activity, "A line through points"],
  [builtIn.Path2D, Spline, "A curve to move along"],
  [builtIn.PathFollow2D, Route, "Moves along the path that is its parent"],
  [builtIn.Marker2D, Crosshair, "Marks a place"],
  [builtIn.AudioStreamPlayer2D, Volume1, "Plays a sound from a place"],
  [builtIn.AudioStreamPlayer, Volume2, "Plays a sound"],
  [builtIn.AudioStream, AudioLines, "A sound"],
  [builtIn.SpriteFrames, Film, "Animations for an AnimatedSprite2D"],
  [builtIn.AnimationPlayer, Clapperboard, "Plays animations that you make in the timeline"],
  [builtIn.TileMapLayer, BrickWall, "A grid of tiles to paint"],
  [builtIn.MapObject, MapPin, "A place or a shape with data, as in a Tiled map"],
  [builtIn.Timer, Timer, "Emits a signal after a time"],
  [builtIn.ActionButton, Gamepad2, "A button on the screen that presses an input action"],
  [builtIn.VirtualJoystick, Joystick, "A stick on the screen that presses input actions"],
  [builtIn.ArrowGridContainer, GalleryVertical, "Pages its children through a grid"],
  [builtIn.GridContainer, Grid3x3, "Puts its children in rows and columns"],
  [builtIn.HBoxContainer, Columns3, "Puts its children in a row"],
  [builtIn.VBoxContainer, Rows3, "Puts its children in a column"],
  [builtIn.PanelContainer, PanelTop, "A panel behind its children"],
  [builtIn.MarginContainer, SquareDashed, "A margin around its children"],
  [builtIn.CenterContainer, Focus, "Centres its children"],
  [builtIn.ScrollContainer, ScrollText, "Scrolls what does not fit"],
  [builtIn.FlowContainer, WrapText, "Puts its children in rows that wrap"],
  [builtIn.TabContainer, FolderKanban, "Shows one child at a time, with tabs"],
  [builtIn.AspectRatioContainer, Proportions, "Keeps its children in one shape"],
  [
    builtIn.HSplitContainer,
    SquareSplitHorizontal,
    "Puts its children in a row, with a bar to drag between them",
  ],
  [
    builtIn.VSplitContainer,
    SquareSplitVertical,
    "Puts its children in a column, with a bar to drag between them",
  ],
  [builtIn.Dialog, AppWindow, "A question on top of everything. Tick Visible to see it"],
  [builtIn.MenuButton, SquareChevronDown, "A button that opens a menu"],
  [builtIn.MenuBar, Menu, "A row of menus"],
  [builtIn.PopupMenu, SquareMenu, "A menu that opens on top"],
  [builtIn.CheckBox, SquareCheck, "A check box or a radio button"],
  [builtIn.CheckButton, ToggleRight, "A switch"],
  [builtIn.ItemList, List, "A list to select from"],
  [builtIn.TextureProgressBar, LoaderCircle, "A bar or a dial made of images"],
  [builtIn.Panel, Square, "A panel that does not place its children"],
  [builtIn.HSeparator, SeparatorHorizontal, "A line between rows"],
  [builtIn.VSeparator, SeparatorVertical, "A line between columns"],
  [builtIn.OptionButton, ListCollapse, "A choice from a list"],
  [builtIn.Slider, SlidersHorizontal, "A number to drag"],
  [builtIn.SpinBox, ChevronsUpDown, "A number to type or step"],
  [builtIn.ProgressBar, Minus, "A bar that fills"],
  [builtIn.LineEdit, TextCursorInput, "A line of text to type"],
  [builtIn.NinePatchRect, SquareDashed, "An image whose corners do not stretch"],
  [builtIn.PropertySync, Link2, "Keeps a property equal to a named value or a resource's field"],
  [builtIn.Container, LayoutDashboard, "Lays its children over each other"],
  [builtIn.Button, RectangleHorizontal, "A button with text"],
  [builtIn.TextureButton, RectangleHorizontal, "A button made of images"],
  [builtIn.BaseButton, RectangleHorizontal, "A button with no look of its own"],
  [builtIn.Label, Type, "Text"],
  [builtIn.RichTextLabel, LetterText, "Text with bold, colours, icons and links"],
  [builtIn.TextEdit, NotepadText, "Several lines of text to type"],
  [builtIn.TextureRect, Image, "An image in a rectangle"],
  [builtIn.ColorRect, PaintBucket, "A rectangle of one colour"],
  [builtIn.Control, Frame, "A rectangle with anchors, for interfaces"],
  [builtIn.MultiSprite, Images, "Many copies of one sprite"],
  [builtIn.Sprite2D, Image, "An image in a 2D world"],
  [builtIn.Node2D, Move, "A position, rotation and scale"],
  [builtIn.Node, Circle, "Holds other nodes"],
  [builtIn.Resource, Box, "Data"],
];

/** What a built-in class is for, or which one a class of the project extends. */
export function describeClass(type: Class): string {
  const [base, , description = ""] = ICONS.find(([other]) => extendsClass(type, other)) ?? [];
  return base === type || !base ? description : `Extends ${base.name}`;
}

const icons = new WeakMap<Class, VNode>();

/** Without a class, the icon of one that is unknown. */
export function ClassIcon({ type }: { type: Class | undefined }): VNode {
  const icon = (type && icons.get(type)) ?? iconFor(type);
  if (type) icons.set(type, icon);
  return icon;
}

function iconFor(type: Class | undefined): VNode {
  const Icon = (type && ICONS.find(([base]) => extendsClass(type, base))?.[1]) ?? CircleHelp;
  const kind = !type
    ? "unknown"
    : extendsClass(type, builtIn.Control)
      ? "control"
      : extendsClass(type, builtIn.Node2D)
        ? "2d"
        : extendsClass(type, builtIn.Resource)
          ? "resource"
          : "node";
  return glyph(Icon, 14, `tm-kind-${kind}`);
}

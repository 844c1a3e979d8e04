// All that the editor may use of the core, beside its public entries. The package does not export it, so it may change.
// It needs neither Pixi nor Node: game.ts and disk.ts have the few names that do. A name that the editor does not use is refused.

// Plain data, as documents hold it.
export { decodeText } from "../formats/text/encoding.ts";
export { freeSpellings } from "../properties/kinds/free-data.ts";
export { parseYamlValue } from "../formats/yaml-value.ts";
export { spellInline } from "../formats/yaml/scalar-spelling.ts";
export { nextIdentity, type Codec, type SourceFile } from "../project/codec.ts";
export { textOf } from "../project/fields.ts";
export { FORMAT } from "../project/migrations.ts";
export {
  dataAt,
  decodeKey,
  encodeKey,
  entriesOf,
  entryOf,
  equalData,
  IDENTITY,
  isList,
  isRecord,
  keyText,
  type Data,
  type DataPath,
  type DataRecord,
} from "../properties/data.ts";

// Files, paths and libraries.
export { Dependencies, pathsNamedBy } from "../project/dependencies.ts";
export { formatDiagnostic, type Position } from "../project/diagnostic.ts";
export { FileCache } from "../project/file-cache.ts";
export { FileReader } from "../project/file-reader.ts";
export { isFileType } from "../project/file-types/file-type.ts";
export {
  isSurelyLibrary,
  libraryOf,
  packageOf,
  pathInLibrary,
  whyLibraryIsReadOnly,
} from "../project/libraries/library-paths.ts";
export { MAX_FILE_BYTES } from "../project/limits.ts";
export { checkLoaded } from "../project/load-errors.ts";
export {
  fileTypeOf,
  hasEnding,
  isAsset,
  normalizePath,
  SETTINGS_PATH,
  type FileKind,
} from "../project/paths.ts";
export {
  positionOf,
  ProjectFile,
  toDiagnostic,
  within,
  type Problem,
  type Site,
} from "../project/project-file.ts";
export { projectPath, refuseIfTooLarge, type ReadOptions } from "../project/stores/store.ts";

// Classes, and the properties that they declare.
export * as builtInClasses from "../built-in-classes.ts";
export { ClassTable, isHostClass, type ProjectExports } from "../project/class-table.ts";
export {
  BUILT_IN_PREFIX,
  className,
  classNameOf,
  extendsClass,
  withoutQualifier,
} from "../properties/class-names.ts";
export { ZERO } from "../properties/geometry.ts";
export { propertiesWithin, spelledAs } from "../properties/inner-properties.ts";
export { spelledEntries, spellEntries } from "../properties/kinds/map.ts";
export { fitNumber, readNumber } from "../properties/kinds/number.ts";
export { isNameTaken } from "../properties/later-names.ts";
export {
  AnyProperty,
  checkValue,
  describeValue,
  InvalidValue,
  type Class,
  type Kind,
  type KindName,
} from "../properties/property.ts";
export { PropertyHost } from "../properties/property-host.ts";
export { declaredInfo, inWords, propertyInfo } from "../properties/property-info.ts";
export { referencesIn } from "../properties/references.ts";
export { RememberedValues, storageOf } from "../properties/remembered-values.ts";
export { SCHEMA, schemaOf, type Schema, type Slot } from "../properties/schema.ts";
export { didYouMean } from "../properties/suggestion.ts";
export { tidySum } from "../properties/tidy-sum.ts";
export {
  assignValues,
  checkFor,
  getValue,
  laterValue,
  ownValue,
  refuseIfReadOnly,
  slotNamed,
} from "../properties/values.ts";

// What documents mean: plans, resources, registries, and their faults.
export { Catalog } from "../project/catalog.ts";
export { diagnose, problemsIn } from "../project/checking.ts";
export { indexValuesOf } from "../project/registry/index-values.ts";
export {
  entryClassOf,
  readRegistry,
  type RegistryDocument,
  type RegistryEntry,
} from "../project/registry/registry-document.ts";
export { addressOf, resolveAddress, whyNoNode } from "../project/scenes/addresses.ts";
export { whyNotChangeable } from "../project/scenes/connections.ts";
export { instanceOf, type Instance } from "../project/scenes/instance.ts";
export { Instancer, instantiate, needsLinking } from "../project/scenes/instancer.ts";
export type { CompiledNode } from "../project/scenes/node-compiler.ts";
export { resolveReference } from "../project/scenes/node-references.ts";
export {
  classOf,
  homeOf,
  outerDeclaration,
  planAt,
  schemaOfPlan,
  valueIn,
  type Plan,
  type Route,
  type SavedConnection,
} from "../project/scenes/plan.ts";
export { unreadThemeKeys } from "../project/theme-checking.ts";
export { resetFor, targetOf, whyNotStored, type Authored } from "../project/values/authored.ts";
export { checkFont } from "../project/values/fonts.ts";
export { imageSize } from "../project/values/image-size.ts";
export { sharedOriginal } from "../project/values/local-resources.ts";
export { readValue } from "../project/values/read-value.ts";
export { originOf } from "../project/values/resource-builder.ts";
export {
  describeResource,
  identifiedResources,
  referencedPath,
} from "../project/values/resource-spelling.ts";

// Writing objects as documents, and compiling documents for a build.
export { compileFiles } from "../project/compiled/compile-files.ts";
export type { CompiledFile } from "../project/compiled/format.ts";
export { pathBetween } from "../project/saving/scene-document.ts";
export { ScenePacker } from "../project/saving/scene-packer.ts";
export { ValuePacker } from "../project/saving/value-packer.ts";

// Following changes, and looking into a live tree.
export { isRef } from "../binding/named-values.ts";
export { hitTest, isWithin, pick } from "../canvas/picking.ts";
export { listItems } from "../controls/menus/menu-items.ts";
export {
  applySettings,
  controlAt,
  endHover,
  eventsOf,
  hasHook,
  isProcessing,
  placeOf,
  viewOf,
} from "./live-tree.ts";
export { detached } from "../reactive/context.ts";
export { Subscriber } from "../reactive/graph.ts";
export { DESCRIBE, guard } from "../reactive/owner.ts";
export { afterFlush, flush, onFlushed } from "../reactive/queue.ts";
export { FRAME, invert, mapRect } from "../resources/texture-frame.ts";
export { callHook, SETUP_OBSERVER } from "../tree/hooks.ts";
export { whyNotAName } from "../tree/node-path.ts";
export { allChildren, isInternal } from "../tree/node-state.ts";
export { createBus } from "../tree/tree-events.ts";

// Showing and playing a project.
export { hosted, openAppProject, withBrowserSaves, type AppProject } from "../app-project.ts";
export { hasDesignSize, stretchTo } from "../game/stretch.ts";
export { resizeRenderer } from "../pixi/resize.ts";

import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { classNameOf, detached, originOf, within, type Class } from "#core/inner/index.js";
import { writeAt } from "../../model/commands/writing.ts";
import type { OpenDocument } from "../../model/open-document.ts";
import { Boundary } from "../../widgets/boundary.tsx";
import { ClassIcon } from "../../widgets/class-icon.tsx";
import { SearchBox } from "../../widgets/search-box.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { ListedProblem } from "../../workbench/problems.ts";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { PlaceLink, RelinkButton, SeverityIcon } from "../problems-panel.tsx";
import { NodeSections, StraySection } from "./node-sections.tsx";
import { PropertySections } from "./property-sections.tsx";

interface SubjectProps {
  readonly bench: Workbench;
  readonly query: string;
  readonly search: ComponentChildren;
}

function Heading({ type, name, detail }: { type: Class | undefined; name: string; detail: string }): VNode {
  return (
    <div class="tm-subject">
      <ClassIcon type={type} />
      <strong class="tm-row-name">{name}</strong>
      <span class="tm-row-detail">{detail}</span>
    </div>
  );
}

function Callouts({ bench, problems }: { bench: Workbench; problems: readonly ListedProblem[] }): VNode[] {
  return problems.slice(0, 5).map((problem, i) => (
    <p key={i} class={`tm-callout tm-${problem.severity}`}>
      <SeverityIcon severity={problem.severity} />
      <span>{problem.message}</span>
      <RelinkButton bench={bench} problem={problem} />
      {problem.stack && <PlaceLink bench={bench} problem={problem} />}
    </p>
  ));
}

const NodeInspector = tracked(({ bench, query, search }: SubjectProps): VNode => {
  const { keys, nodes } = bench.selection;
  const plans = keys.flatMap((key) => bench.projection.instances.get(key)?.plan ?? []);
  const [plan] = plans;
  const [key = ""] = keys;
  if (!plan)
    return (
      <p class="tm-empty">
        {bench.scene ? "Select a node to see its properties." : "Open a scene or a resource."}
      </p>
    );
  const isOneType = plans.every(({ typeName }) => typeName === plan.typeName);
  return (
    <>
      <Heading
        type={plan.isPlaceholder ? undefined : plan.type}
        name={plans.length > 1 ? `${plans.length} nodes` : plan.name}
        detail={isOneType ? plan.typeName : "Several types"}
      />
      {search}
      <div class="tm-scroll">
        {keys.length === 1 && <Callouts bench={bench} problems={bench.problems.ofNode(key)} />}
        <Boundary key={keys.join()}>
          <PropertySections bench={bench} hosts={nodes} query={query} />
          {keys.length === 1 && query === "" && <NodeSections bench={bench} nodeKey={key} />}
        </Boundary>
      </div>
    </>
  );
});

const ResourceInspector = tracked(
  ({ bench, query, search, document }: SubjectProps & { document: OpenDocument }): VNode => {
    const { file, path } = document;
    const { catalog } = bench.workspace;
    if (file.error) return <p class="tm-empty">This file cannot be read.</p>;
    if (file.type !== "resource") return <p class="tm-empty">This file has no properties to edit.</p>;
    const resource = detached(() => catalog.resources.ofFile(file));
    const description = originOf(resource)?.description;
    const isSettings = resource === bench.settings.current;
    const setLocal = (isLocal: boolean): void =>
      bench.editing.run("Set local to scene", ({ transaction }) =>
        writeAt(transaction, within(file.top, "local"), isLocal || undefined),
      );
    return (
      <>
        <Heading
          type={description?.type}
          name={isSettings ? "Project settings" : bench.workspace.shortNameOf(path)}
          detail={isSettings ? path : String(file.data.type)}
        />
        {search}
        <div class="tm-scroll">
          <Callouts bench={bench} problems={bench.problems.all.filter((problem) => problem.file === path)} />
          <Boundary key={path}>
            <PropertySections bench={bench} hosts={[resource]} query={query} />
            <StraySection bench={bench} strays={description?.strays ?? new Map()} file={file} />
          </Boundary>
          <label
            class="tm-check tm-entry"
            hidden={isSettings}
            title="Each instance of a scene that uses it gets its own copy"
          >
            <input
              type="checkbox"
              checked={description?.isLocal}
              onChange={({ currentTarget }) => bench.notices.attempt(() => setLocal(currentTarget.checked))}
            />{" "}
            Local to scene
          </label>
        </div>
      </>
    );
  },
);

/** Each has a binding for each property, which past this many would make selecting slow. */
const MOST_ROWS = 500;

const RowInspector = tracked(({ bench, query, search, table }: SubjectProps & { table: Table }): VNode => {
  const ids = table.selectedIds;
  void table.progress.value;
  if (ids.length > MOST_ROWS) return <p class="tm-empty">To edit this many rows, fill down or paste.</p>;
  const resources = ids.flatMap((id) => table.sheet.resourceOf(id) ?? []);
  const [first] = resources;
  if (!first)
    return (
      <p class="tm-empty">
        {(ids[0] && table.sheet.problemOf(ids[0])) ?? "Select a row to see its properties."}
      </p>
    );
  return (
    <>
      <Heading
        type={first.constructor as Class}
        name={ids.length > 1 ? `${ids.length} rows` : (ids[0] ?? "")}
        detail={classNameOf(first.constructor)}
      />
      {search}
      <div class="tm-scroll">
        <Boundary key={ids.join()}>
          <PropertySections bench={bench} hosts={resources} query={query} />
        </Boundary>
      </div>
    </>
  );
});

export const InspectorPanel = tracked(({ bench }: { bench: Workbench }): VNode => {
  const [query, setQuery] = useState("");
  const [description, setDescription] = useState<string>();
  const tab = bench.tabs.active;
  const search = (
    <div class="tm-toolbar">
      <SearchBox label="Search properties" text={query} onChange={setQuery} />
    </div>
  );
  const describe = ({ target }: Event): void =>
    setDescription((target as Element).closest<HTMLElement>("[data-property]")?.dataset.description);
  return (
    <div
      class="tm-fill tm-inspector"
      onPointerOver={describe}
      onFocusIn={describe}
      onPointerLeave={() => setDescription(undefined)}
    >
      {tab?.table ? (
        <RowInspector bench={bench} query={query} search={search} table={tab.table} />
      ) : tab && !tab.scene ? (
        <ResourceInspector bench={bench} query={query} search={search} document={tab.document} />
      ) : (
        <NodeInspector bench={bench} query={query} search={search} />
      )}
      <p class="tm-description" aria-live="polite">
        {description}
      </p>
    </div>
  );
});

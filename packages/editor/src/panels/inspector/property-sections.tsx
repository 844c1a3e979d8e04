import type { ComponentChildren, VNode } from "preact";
import { Node, type PropertyInfo } from "#core/index.js";
import {
  declaredInfo,
  guard,
  propertyInfo,
  SCHEMA,
  type PropertyHost,
  type Slot,
} from "#core/inner/index.js";
import { ROOT_KEY } from "../../model/node-keys.ts";
import { Boundary } from "../../widgets/boundary.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { expose } from "../node-dialogs.tsx";
import { ActionButton } from "./action-button.tsx";
import { commonSlots, propertyBinding } from "./bindings.ts";
import { asPlaced, placingContainer } from "./placement.ts";
import { editable, PropertyRow } from "./property-row.tsx";
import { Section } from "./section.tsx";
import { declarerOf, rankOf } from "../../model/declaring-class.ts";

const Row = tracked(
  ({
    bench,
    hosts,
    slot,
    info,
  }: {
    bench: Workbench;
    hosts: readonly PropertyHost[];
    slot: Slot;
    info: PropertyInfo;
  }): VNode => {
    if (info.kind === "action") return <ActionButton bench={bench} info={info} hosts={hosts} />;
    const key = hosts.length === 1 && hosts[0] instanceof Node ? bench.projection.keyOf(hosts[0]) : undefined;
    const items =
      key === undefined || key === ROOT_KEY
        ? undefined
        : [
            {
              label: "Expose on the scene…",
              tooltip: "Let each instance of this scene set it",
              callback: () => expose(bench, key, slot.name),
            },
          ];
    const bindings = hosts.map((host) =>
      asPlaced(propertyBinding(bench, host, host[SCHEMA].byName.get(slot.name) ?? slot), slot.name),
    );
    const placers = [...new Set(hosts.flatMap((host) => placingContainer(host, slot.name) ?? []))];
    const placer = placers.length > 1 ? "their containers" : placers[0] && `the container ${placers[0].name}`;
    const description = `Set by ${placer}. To change it, use Min Size and the values under "In a container".`;
    return (
      <PropertyRow
        bench={bench}
        info={placer ? { ...info, disabled: true, description } : info}
        property={slot.property}
        bindings={bindings}
        items={items}
        note={placer && slot.name === "size" ? `Position and size are set by ${placer}.` : undefined}
      />
    );
  },
);

/** The properties that all of `hosts` have, in groups. The most particular class comes first. */
export const PropertySections = tracked(
  ({
    bench,
    hosts,
    query,
    names,
  }: {
    bench: Workbench;
    hosts: readonly PropertyHost[];
    query: string;
    /** Shows only these, and in no sections. */
    names?: readonly string[] | undefined;
  }): ComponentChildren => {
    const [first] = hosts;
    if (!first) return undefined;
    void bench.workspace.catalog;
    const groups = new Map<string, { distance: number; rows: VNode[] }>();
    for (const slot of commonSlots(hosts)) {
      let info = declaredInfo(slot);
      guard(first, () => (info = propertyInfo(first, slot)));
      if (
        info.hidden ||
        names?.includes(slot.name) === false ||
        !`${info.label} ${info.name} ${info.group ?? ""}`.toLowerCase().includes(query.trim().toLowerCase())
      )
        continue;
      const declarer = declarerOf(first, slot.name);
      const title = info.group ?? declarer.title;
      const group = groups.get(title) ?? {
        distance: rankOf(title, declarer.distance),
        rows: [],
      };
      groups.set(title, group);
      group.rows.push(
        <Boundary key={slot.name}>
          <Row bench={bench} hosts={hosts} slot={slot} info={editable(info, slot.property)} />
        </Boundary>,
      );
    }
    if (groups.size === 0)
      return (
        <p class="tm-empty">
          {query
            ? "No property matches."
            : hosts.length > 1
              ? "These have no property in common."
              : "It exports no properties."}
        </p>
      );
    if (names) return [...groups.values()].flatMap(({ rows }) => rows);
    return [...groups]
      .sort(([, a], [, b]) => a.distance - b.distance)
      .map(([title, { rows }]) => (
        <Section key={title} bench={bench} title={title} isSearched={query !== ""}>
          {rows}
        </Section>
      ));
  },
);

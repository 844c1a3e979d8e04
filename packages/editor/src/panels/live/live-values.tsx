import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { LiveValue } from "../../model/play-protocol.ts";
import { SearchBox } from "../../widgets/search-box.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { Game } from "../../workbench/playing.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { Section } from "../inspector/section.tsx";
import { LiveIcon } from "./live-tree.tsx";

function ValueRow({ name, label, text, isColor }: LiveValue): VNode {
  return (
    <div class="tm-property" data-property={name}>
      <div class="tm-property-name">
        <label title={`${label} (${name})`}>{label}</label>
      </div>
      <span class="tm-live-value">
        {isColor && <span class="tm-swatch" style={{ "--tm-swatch": text }} />}
        {text}
      </span>
    </div>
  );
}

/** The values of one node of the running game, as they change. */
export const LiveValuesPanel = tracked(({ bench, game }: { bench: Workbench; game: Game }): VNode => {
  const [query, setQuery] = useState("");
  const node = game.selectedNode;
  if (!node)
    return (
      <p class="tm-empty">
        {game.selected.value === undefined
          ? "Select a node of the running game to watch its values."
          : "That node has left the game."}
      </p>
    );
  const values = node.values.filter(({ label, name, group }) =>
    `${label} ${name} ${group}`.toLowerCase().includes(query.trim().toLowerCase()),
  );
  return (
    <div class="tm-fill tm-inspector">
      <div class="tm-subject">
        <LiveIcon baseName={node.baseName} />
        <strong class="tm-row-name">{node.name}</strong>
        <span class="tm-row-detail">{node.typeName}</span>
      </div>
      <div class="tm-toolbar">
        <SearchBox label="Search properties" text={query} onChange={setQuery} />
      </div>
      <div class="tm-scroll" tabIndex={0} role="group" aria-label="Live values">
        {[...new Set(values.map(({ group }) => group))].map((title) => (
          <Section key={title} bench={bench} title={title} isSearched={query !== ""}>
            {values
              .filter(({ group }) => group === title)
              .map((value) => (
                <ValueRow key={value.name} {...value} />
              ))}
          </Section>
        ))}
      </div>
    </div>
  );
});

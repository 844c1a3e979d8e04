import { X } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import {
  dataAt,
  describeValue,
  encodeKey,
  entryOf,
  keyText,
  outerDeclaration,
  planAt,
  type ProjectFile,
  type Site,
} from "#core/inner/index.js";
import { setSlot } from "../../model/commands/scene-parts.ts";
import { setNodeKey } from "../../model/commands/structure.ts";
import { absolutePath, writeAt } from "../../model/commands/writing.ts";
import type { NodeKey } from "../../model/node-keys.ts";
import { ask } from "../../widgets/dialog.tsx";
import { IconButton } from "../../widgets/icon-button.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { connect } from "../connections/connect-dialog.tsx";
import { describeAction, signalsOf } from "../connections/members.ts";
import { declareSlot } from "../node-dialogs.tsx";
import { Section } from "./section.tsx";

/** A line of text, with a button to remove what it stands for if this file has that. */
function Entry({
  bench,
  text,
  label,
  remove,
}: {
  bench: Workbench;
  text: string;
  label: string;
  remove: Parameters<Workbench["editing"]["run"]>[1] | false;
}): VNode {
  return (
    <div class="tm-entry">
      <span class="tm-row-name" title={text}>
        {text}
      </span>
      {remove ? (
        <IconButton
          icon={X}
          label={label}
          onClick={() => bench.notices.attempt(() => bench.editing.run(label, remove))}
        />
      ) : (
        <span class="tm-row-detail">inherited</span>
      )}
    </div>
  );
}

function Command({ bench, label, run }: { bench: Workbench; label: string; run(): unknown }): VNode {
  return (
    <button type="button" class="tm-button tm-action" onClick={() => bench.notices.attempt(run)}>
      {label}
    </button>
  );
}

const removing = (site: Site, file: ProjectFile): Parameters<typeof Entry>[0]["remove"] =>
  site.file === file && (({ transaction }) => writeAt(transaction, site, undefined));

/** Values in the file that match no property. They stay until the user removes them. */
export function StraySection({
  bench,
  strays,
  file,
}: {
  bench: Workbench;
  strays: ReadonlyMap<string, Site>;
  file: ProjectFile;
}): ComponentChildren {
  return (
    strays.size > 0 && (
      <Section bench={bench} title="Kept in the file, but not used">
        {[...strays].map(([key, site]) => (
          <Entry
            key={key}
            bench={bench}
            label="Remove value"
            text={`${keyText(key)}: ${describeValue(dataAt(site.file.data, absolutePath(site)))}`}
            remove={removing(site, file)}
          />
        ))}
      </Section>
    )
  );
}

/** What a node is in its scene, besides its properties: connections, exposed properties, slots and groups. */
export const NodeSections = tracked(
  ({ bench, nodeKey }: { bench: Workbench; nodeKey: NodeKey }): ComponentChildren => {
    const { scene } = bench;
    const route = scene?.find(nodeKey);
    const node = bench.nodeAt(nodeKey);
    if (!scene || !route || !node) return undefined;
    const { root, file } = scene;
    const plan = planAt(root, route);
    const isHere = (other: readonly number[]): boolean => other.join() === route.join();
    const isListed = (other: readonly number[]): boolean => route.length === 0 || isHere(other);
    const nameAt = (other: readonly number[]): string => planAt(root, other).name;
    const { connections = [], exposed = [], slots = [] } = root.scene ?? {};
    const ownGroups = scene.isOwn(nodeKey)
      ? [outerDeclaration(plan).data.groups ?? []].flat().map(String)
      : [];
    const setGroups =
      (groups: readonly string[]): Exclude<Parameters<typeof Entry>[0]["remove"], false> =>
      ({ transaction }) =>
        setNodeKey(transaction, scene, nodeKey, "groups", groups.length > 0 ? groups : undefined);
    const addGroup = (): Promise<void> =>
      ask(bench, {
        title: "Add to a group",
        label: "Group",
        value: "",
        action: "Add",
        submit: (name) =>
          name &&
          !plan.groups.includes(name) &&
          bench.editing.run("Add to group", setGroups([...ownGroups, name])),
      });
    const linked = connections.filter(({ from, to }) => isHere(from) || isHere(to));
    return (
      <>
        <StraySection bench={bench} strays={plan.strays} file={file} />
        {(signalsOf(node).length > 0 || linked.length > 0) && (
          <Section bench={bench} title="Signals">
            {linked.map((connection, i) => (
              <Entry
                key={i}
                bench={bench}
                label="Disconnect"
                text={`${isHere(connection.from) ? "" : `${nameAt(connection.from)}.`}${connection.signal} → ${describeAction(connection, nameAt(connection.to))}`}
                remove={removing(connection.site, file)}
              />
            ))}
            {signalsOf(node).length > 0 && (
              <Command bench={bench} label="Connect a signal…" run={() => connect(bench, nodeKey)} />
            )}
          </Section>
        )}
        <Section bench={bench} title="In the scene">
          {[...exposed]
            .filter(([, exposure]) => isListed(exposure.route))
            .map(([name, exposure]) => (
              <Entry
                key={name}
                bench={bench}
                label="Stop exposing"
                text={`Exposes ${nameAt(exposure.route)}.${exposure.name} as ${name}`}
                remove={removing(exposure.site, file)}
              />
            ))}
          {[...slots]
            .filter(([, at]) => isListed(at))
            .map(([name, at]) => (
              <Entry
                key={`slot ${name}`}
                bench={bench}
                label="Remove slot"
                text={`Slot ${name}: ${nameAt(at)}`}
                remove={
                  entryOf(file.data.slots, encodeKey(name)) !== undefined &&
                  (({ transaction }) => setSlot(transaction, scene, name, undefined))
                }
              />
            ))}
          {plan.groups.map((name) => (
            <Entry
              key={`group ${name}`}
              bench={bench}
              label="Leave group"
              text={`In the group ${name}`}
              remove={ownGroups.includes(name) && setGroups(ownGroups.filter((other) => other !== name))}
            />
          ))}
          <div class="tm-actions">
            {route.length > 0 && (
              <Command bench={bench} label="Declare a slot…" run={() => declareSlot(bench, nodeKey)} />
            )}
            {scene.isOwn(nodeKey) && <Command bench={bench} label="Add to a group…" run={addGroup} />}
          </div>
        </Section>
      </>
    );
  },
);

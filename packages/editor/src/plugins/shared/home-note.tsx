import type { Resource } from "#core/index.js";
import type { Editor } from "../../public.ts";
import { following } from "./following.ts";

/** Says so when edits to a resource go to another file than the open one. */
export const HomeNote = following(({ editor, resource }: { editor: Editor; resource: Resource }) => {
  const home = editor.fileOf(resource);
  return (
    home &&
    home !== editor.path && (
      <span class="tm-warning-text" role="note">
        Edits go to {home}, for all that use it.
      </span>
    )
  );
});

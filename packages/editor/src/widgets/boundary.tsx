import { render, type ComponentChildren, type VNode } from "preact";
import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { detached } from "#core/inner/index.js";
import { messageOf } from "../model/saving.ts";
import type { Cleanup } from "../workbench/api.ts";

/** Keeps a fault in a user's getter or a plugin to the part of the screen that it is in. */
export function Boundary({ children }: { children: ComponentChildren }): ComponentChildren {
  const [error, retry] = useErrorBoundary((thrown: unknown) => console.error(thrown)) as [
    unknown,
    () => void,
  ];
  if (!error) return children;
  return (
    <p class="tm-callout tm-error" role="alert">
      <span>{messageOf(error)}</span>
      <button type="button" class="tm-button" onClick={retry}>
        Retry
      </button>
    </p>
  );
}

/** Fills an element that is outside the editor's own tree of components. */
export function renderInto(element: HTMLElement, content: ComponentChildren): Cleanup {
  detached(() => render(<Boundary>{content}</Boundary>, element));
  return () => render(null, element);
}

/** An element that a plugin fills. It is filled again when `owner` is another. */
export function Mounted({
  owner,
  mount,
  class: name,
}: {
  owner: object;
  mount(element: HTMLElement): Cleanup | void;
  class: string;
}): VNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const host = element.current as HTMLElement;
    const cleanup = detached(() => mount(host));
    return () => {
      if (typeof cleanup === "function") cleanup();
      host.replaceChildren();
    };
  }, [owner]);
  return <div ref={element} class={name} />;
}

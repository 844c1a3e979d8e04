import type { ComponentChildren, FunctionComponent } from "preact";
import { useLayoutEffect, useMemo, useReducer } from "preact/hooks";
import { Subscriber } from "#core/reactive/graph.js";

class Renderer extends Subscriber {
  readonly #rerender: () => void;

  constructor(rerender: () => void) {
    super();
    this.#rerender = rerender;
  }

  override notify(): void {
    this.#rerender();
  }
}

/** Makes a component that renders again when anything that it read changes, as `onUpdate` does for a node. */
export function tracked<Props>(component: (props: Props) => ComponentChildren): FunctionComponent<Props> {
  return (props) => {
    const [, rerender] = useReducer((count: number, _: void) => count + 1, 0);
    const renderer = useMemo(() => new Renderer(rerender), []);
    useLayoutEffect(() => () => renderer.unsubscribe(), []);
    return renderer.track(() => component(props));
  };
}

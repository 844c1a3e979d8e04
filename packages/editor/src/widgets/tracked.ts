import type { ComponentChildren, FunctionComponent } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Subscriber } from "#core/inner/index.js";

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

export function useRerender(): () => void {
  const [, setRenders] = useState(0);
  return () => setRenders((renders) => renders + 1);
}

/** Makes a component that renders again when anything that it read changes, as `onUpdate` does for a node. */
export function tracked<Props>(component: (props: Props) => ComponentChildren): FunctionComponent<Props> {
  return (props) => {
    const rerender = useRerender();
    const renderer = useMemo(() => new Renderer(rerender), []);
    useLayoutEffect(() => () => renderer.unsubscribe(), []);
    return renderer.track(() => component(props));
  };
}

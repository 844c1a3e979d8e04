import type { ComponentChildren, FunctionComponent } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { effect } from "#core/index.js";
import type { Cleanup } from "../../public.ts";

/** Makes a Preact component that renders again when anything that it read changes. */
export function following<Props>(component: (props: Props) => ComponentChildren): FunctionComponent<Props> {
  return (props) => {
    const [, rerender] = useState({});
    const stop = useRef<Cleanup | undefined>(undefined);
    useLayoutEffect(() => () => stop.current?.(), []);
    let rendered: { readonly children: ComponentChildren } | undefined;
    stop.current?.();
    stop.current = effect(() => (rendered ? rerender({}) : void (rendered = { children: component(props) })));
    return rendered?.children;
  };
}

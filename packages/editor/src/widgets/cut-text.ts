// Text that does not fit gets a tooltip with all of it. One listener does that for the whole editor, so a new
// panel, or a plugin's, needs no code for it.

/** Layout works in fractions of a pixel, and less than this is rounding. */
const SLACK = 0.05;
/** The room that a browser keeps for the arrow of a `select`. */
const ARROW_WIDTH = 16;

function paddingOf(style: CSSStyleDeclaration): [left: number, right: number] {
  return [
    parseFloat(style.paddingLeft) + parseFloat(style.borderLeftWidth),
    parseFloat(style.paddingRight) + parseFloat(style.borderRightWidth),
  ];
}

/** A `select` does not say how wide its text is, so that is measured. */
function isChoiceCut(select: HTMLSelectElement, text: string): boolean {
  const style = getComputedStyle(select);
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) return false;
  context.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const [left, right] = paddingOf(style);
  return context.measureText(text).width > select.offsetWidth - left - right - ARROW_WIDTH;
}

/** Whether the element, or one around it, hides the start or the end of the element's text. */
function isClipped(element: Element): boolean {
  const range = document.createRange();
  range.selectNodeContents(element);
  const text = range.getBoundingClientRect();
  for (let box: Element | null = element; box; box = box.parentElement) {
    const style = getComputedStyle(box);
    if (style.overflowX !== "visible") {
      const { left, right } = box.getBoundingClientRect();
      // An ellipsis stands inside the padding.
      const [before, after] = style.textOverflow === "ellipsis" ? paddingOf(style) : [0, 0];
      if (text.left < left + before - SLACK || text.right > right - after + SLACK) return true;
    }
    // Popups and dialogs are not clipped by their ancestors.
    if (style.position === "fixed") break;
  }
  return false;
}

function cutTextOf(element: HTMLElement): string | undefined {
  if (element instanceof HTMLInputElement)
    return element.type !== "password" && element.scrollWidth > element.clientWidth
      ? element.value
      : undefined;
  if (element instanceof HTMLTextAreaElement)
    return element.scrollHeight > element.clientHeight ? element.value : undefined;
  if (element instanceof HTMLSelectElement) {
    const text = element.selectedOptions[0]?.text ?? "";
    return isChoiceCut(element, text) ? text : undefined;
  }
  const hasText = [...element.childNodes].some((child) => child instanceof Text && child.data.trim() !== "");
  return hasText && isClipped(element) ? element.textContent.trim() : undefined;
}

/** Gives cut text under `root` a tooltip while the pointer is on it. A tooltip that it had follows the text. */
export function showCutTextOnHover(root: HTMLElement, signal: AbortSignal): void {
  let restore: (() => void) | undefined;
  function onPointer({ type, target }: PointerEvent): void {
    restore?.();
    restore = undefined;
    if (type === "pointerout" || !(target instanceof HTMLElement)) return;
    const text = cutTextOf(target);
    const usual = target.closest("[title]")?.getAttribute("title") ?? "";
    if (!text || usual.includes(text)) return;
    const [own, full] = [target.getAttribute("title"), `${text}\n${usual}`.trim()];
    target.title = full;
    restore = () => {
      // The element may have been rendered with a new title since.
      if (target.title !== full) return;
      if (own === null) target.removeAttribute("title");
      else target.title = own;
    };
  }
  for (const type of ["pointerover", "pointerout"] as const)
    root.addEventListener(type, onPointer, { signal });
}

import { ChevronRight } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { IconButton } from "../../widgets/icon-button.tsx";

const PAGE_SIZE = 20;

/** Which of `size` rows to show, and the buttons that turn the page. It turns to the row `revealed`, if one is given. */
export function usePager(
  size: number,
  revealed?: number,
): { start: number; end: number; pager: VNode | false } {
  const [chosen, setPage] = useState(0);
  const wanted = revealed === undefined ? chosen : Math.floor(revealed / PAGE_SIZE);
  useLayoutEffect(() => setPage(wanted), [wanted]);
  const last = Math.max(0, Math.ceil(size / PAGE_SIZE) - 1);
  const page = Math.min(wanted, last);
  const pager = last > 0 && (
    <div class="tm-pager">
      <IconButton
        icon={ChevronRight}
        class="tm-flipped"
        label="Earlier items"
        disabled={page === 0}
        onClick={() => setPage(page - 1)}
      />
      {page + 1} / {last + 1}
      <IconButton
        icon={ChevronRight}
        label="Later items"
        disabled={page === last}
        onClick={() => setPage(page + 1)}
      />
    </div>
  );
  return { start: page * PAGE_SIZE, end: (page + 1) * PAGE_SIZE, pager };
}

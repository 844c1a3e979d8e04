import type { VNode } from "preact";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import type { Table } from "../../workbench/table.ts";

export const FilterBox = tracked(({ table }: { table: Table }): VNode => {
  const problemId = useUniqueId();
  const problem = table.filterProblem;
  const number = table.columns.find(({ property: { kind } }) => kind.name === "int" || kind.name === "float");
  return (
    <div class="tm-filter">
      <input
        class="tm-input"
        type="search"
        aria-label="Filter rows"
        aria-invalid={problem !== undefined || undefined}
        aria-describedby={problem && problemId}
        placeholder={`Filter by words, or ${number ? `${number.name} > 50` : "id contains a"}`}
        title="Compare columns with = != < <= > >= or contains. Combine with and, or, not and parentheses."
        autocomplete="off"
        spellcheck={false}
        value={table.filter.value}
        onInput={({ currentTarget }) => {
          table.filter.value = currentTarget.value;
          table.select({ row: 0, column: table.current.column });
        }}
      />
      {problem && (
        <p id={problemId} class="tm-table-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
});

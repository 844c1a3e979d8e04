/** The reference scene, as the editor would have written it. `type` is the class of the rectangles. */
export function referenceFile(rows = 100, columns = 100, type = "ColorRect") {
  const lines = ["format: 1", "root:", "  name: Column", "  type: VBoxContainer"];
  lines.push("  props:", "    separation: 0", `    size: [${10 * columns}, 0]`, "  children:");
  for (let y = 0; y < rows; y++) {
    lines.push(`    - name: Row${y}`, `      id: r${y}`, "      type: HBoxContainer");
    lines.push("      props:", "        separation: 0", "      children:");
    for (let x = 0; x < columns; x++) {
      lines.push(
        `        - name: Cell${x}`,
        `          id: c${y}x${x}`,
        `          type: ${type}`,
        "          props:",
      );
      lines.push("            minSize: [8, 6]", "            expandH: true", '            color: "#3366ff"');
    }
  }
  return `${lines.join("\n")}\n`;
}

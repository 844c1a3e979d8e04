export default (editor) => {
  editor.addPanel({
    id: "kit",
    title: "Kit tools",
    dock: "right",
    mount: (element) => void (element.textContent = "a plugin of the library"),
  });
};

format: 1
root:
  name: Task
  type: HBoxContainer
  children:
    - name: Check
      type: CheckBox
      props:
        text: A task
        expandH: true
    - name: Remove
      type: Button
      props:
        text: Remove
        fontSize: 12
        alignV: center

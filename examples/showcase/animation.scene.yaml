# Select Pulse, Build or Pop to see its animation in the timeline.
format: 1
root:
  name: Animations
  type: Control
  props:
    anchors: [0, 0, 1, 1]
  children:
    - name: Sky
      type: ColorRect
      props:
        anchors: [0, 0, 1, 1]
        color: "#27305c"
    - name: Wall
      type: Wall
      props:
        position: [352, 456]
        columns: 2
        rows: 2
        style: styles/ground.res.yaml
    - name: Menu
      type: VBoxContainer
      props:
        position: [520, 140]
        size: [240, 0]
        separation: 22
      children:
        - name: Title
          type: Label
          props:
            text: The bridge is nearly built
            fontSize: 20
            textAlignH: center
        - name: Claim
          type: Button
          props:
            text: Claim your reward
        - name: Later
          type: Button
          props:
            text: Later
            disabled: true
    - name: Reward
      type: Dialog
      props:
        title: Well built
        text: The village gives you 50 coins.
    - name: Pulse
      type: AnimationPlayer
      props:
        animations:
          pulse:
            type: Animation
            props:
              length: 0.5
              loop: pingPong
              tracks:
                - node: Menu/Claim
                  property: scale
                  keys:
                    - { time: 0, value: [1, 1], easing: sineInOut }
                    - { time: 0.5, value: [1.15, 1.15] }
        targets:
          Menu/Claim: /Menu/Claim
        autoplay: pulse
    - name: Build
      type: AnimationPlayer
      props:
        animations:
          build:
            type: Animation
            props:
              length: 2
              loop: pingPong
              tracks:
                - node: Wall
                  property: columns
                  keys:
                    - { time: 0, value: 2 }
                    - { time: 2, value: 12 }
        targets:
          Wall: /Wall
        autoplay: build
    - name: Pop
      type: AnimationPlayer
      props:
        animations:
          pop:
            type: Animation
            props:
              length: 0.4
              loop: none
              tracks:
                - node: Reward
                  property: visible
                  keys:
                    - { time: 0, value: true }
                - node: Reward
                  property: scale
                  keys:
                    - { time: 0, value: [0.3, 0.3], easing: backOut }
                    - { time: 0.4, value: [1, 1] }
                - node: Reward
                  property: modulate
                  keys:
                    - { time: 0, value: "#ffffff00" }
                    - { time: 0.15, value: "#ffffff" }
        targets:
          Reward: /Reward
connections:
  - { from: Menu/Claim, signal: pressed, to: Pop, method: play }

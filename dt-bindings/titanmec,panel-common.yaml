# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,panel-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of panels on Titan Micro LED and key controllers

maintainers:
  - Tmled maintainers <maintainers@users.noreply.tmled.example>

description: |
  These controllers multiplex a matrix of LEDs between their grid pins (GRID
  or DIG) and segment pins (SEG), and most scan a key matrix on the same pins.
  An LED is named by the pair <grid segment>. Both count from 0; the binding
  of each controller lists its pins.

  A board is free to wire any LED to any stroke of a digit:

       aaa          aaaaaaa
      f   b        f h i j b
       ggg          g1   g2
      e   c        e k l m c
       ddd  dp      ddddddd  dp

allOf:
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#

properties:
  label:
    description: Name of the panel, such as the one printed beside it.

  vcc-supply:
    description: Supply of the controller and its LEDs.

  rotation:
    description: Degrees by which the panel is turned in its enclosure.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  max-brightness:
    description:
      Highest level that the LEDs or the supply can bear, where that is less
      than the controller's brightest. Level 1 is its dimmest.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8

  default-brightness:
    description:
      Level that suits the panel's window and place, from 0 for dark up to
      max-brightness, which is the default.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8

  titanmec,retain-state-shutdown:
    description:
      The panel is on a standby supply, and is meant to stay lit while the rest
      of the system is off.
    type: boolean

  poll-interval:
    minimum: 1

  digits:
    description:
      The digits, all of seven strokes or all of fourteen. The node may be left
      out if digit n is wired to grid n, with its seven strokes on the segments
      in order and the point last. It is empty on a panel with no digits.
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 1

      "#size-cells":
        const: 0

    patternProperties:
      "^digit@[0-9a-f]+$":
        type: object
        additionalProperties: false

        properties:
          reg:
            description: Place from the left, counting from 0 without gaps.
            maxItems: 1

          segments:
            description:
              The LEDs of strokes a to g, or of a to f, g1, g2 and h to m. Then
              that of the point, if there is one.
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            minItems: 7
            maxItems: 15
            oneOf:
              - minItems: 7
                maxItems: 8
              - minItems: 14
                maxItems: 15
            items:
              items:
                - description: grid
                  maximum: 15
                - description: segment
                  maximum: 15

        required:
          - reg
          - segments

  leds:
    description: Icons, colons and other LEDs that belong to no digit.
    type: object
    additionalProperties: false

    properties:
      "#address-cells":
        const: 2

      "#size-cells":
        const: 0

    patternProperties:
      "^led@[0-9a-f],[0-9a-f]+$":
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            items:
              - items:
                  - description: grid
                    maximum: 15
                  - description: segment
                    maximum: 15

          titanmec,after-digit:
            description:
              The place of the digit to the left of a colon. Without it, the
              colon is in the middle of the panel.
            $ref: /schemas/types.yaml#/definitions/uint32

        required:
          - reg

        if:
          required:
            - titanmec,after-digit
        then:
          properties:
            function:
              const: colon
          required:
            - function

additionalProperties: true

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1637.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1637 and similar LED and key controllers

maintainers:
  - Tmled maintainers <maintainers@users.noreply.tmled.example>

description: |
  Controllers with the TM1641's commands, least significant bit first, on two
  wires with start and stop conditions. They have no address, so each needs
  a data line of its own. Most acknowledge each byte, and can sit on an I2C
  controller that is able to invert the direction bit. The TM1640 and TM1640B
  have no ninth clock, and cannot.

    Chip    Grids            Segments      Key rows    Key columns
    HBS658  0-4 (GRID1-5)    0-7 (SEG1-8)  0 (K1)      0-7 (KS1-8)
    TM1636  0-3 (DIG1-4)     0-7 (SG1-8)   0-1 (K1-2)  0-7 (KS1-8)
    TM1637  0-5 (GRID1-6)    0-7 (SEG1-8)  0-1 (K1-2)  0-7 (KS1-8)
    TM1640  0-15 (GRID1-16)  0-7 (SEG1-8)  none        none
    TM1651  0-3 (GRID1-4)    0-6 (SEG1-7)  0 (K1)      0-6 (KS1-7)

properties:
  compatible:
    oneOf:
      - enum:
          - titanmec,tm1636
          - titanmec,tm1637
          - titanmec,tm1640
          - titanmec,tm1651
          - winrise,hbs658
      - minItems: 1
        items:
          - const: titanmec,tm1640b
          - const: titanmec,tm1640

  reg:
    description: On an I2C bus, any address, by custom 0x24. It is never sent.
    maxItems: 1

  clk-gpios:
    description: The CLK or SCLK pin. Other controllers may be on the same line.
    maxItems: 1

  dio-gpios:
    description: The DIO pin, which needs a pull-up, or the TM1640's DIN.
    maxItems: 1

  clock-frequency:
    description:
      Highest clock rate that the lines can carry. Many modules with a TM1636,
      TM1637 or TM1651 load them with capacitors that allow only about 5000.
    minimum: 100
    maximum: 1000000

  titanmec,no-ack:
    description:
      No acknowledgment reaches the host, because the chip is a clone that
      gives none or a level shifter passes one direction only.
    type: boolean

required:
  - compatible

allOf:
  - $ref: titanmec,panel-common.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        clk-gpios: false
        dio-gpios: false
        clock-frequency: false
    else:
      required:
        - clk-gpios
        - dio-gpios

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1637
              - titanmec,tm1651
    then:
      properties:
        clock-frequency:
          maximum: 500000

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1640
              - titanmec,tm1640b
    then:
      properties:
        reg: false
        linux,keymap: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    front-panel {
        compatible = "titanmec,tm1637";
        clk-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 24 (GPIO_OPEN_DRAIN | GPIO_PULL_UP)>;
        rotation = <180>;
        max-brightness = <6>;
        titanmec,retain-state-shutdown;
    };

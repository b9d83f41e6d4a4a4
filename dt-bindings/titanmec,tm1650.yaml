# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1650.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1650 and similar LED and key controllers

maintainers:
  - Tmled maintainers <maintainers@users.noreply.tmled.example>

description: |
  Two-wire controllers whose frames are a command and one byte of data, most
  significant bit first. They have no address, so each needs a data line of
  its own, either a GPIO or an I2C bus. On I2C the commands occupy the addresses
  0x24, 0x27 and 0x33 (0x34 on the TM1650) to 0x37.

    Chip    Grids         Segments       Key rows      Key columns   Levels
    TM1650  0-3 (DIG1-4)  0-7 (A-G, DP)  0-3 (DIG1-4)  0-6 (KI1-7)   8
    FD655   0-4 (DIG0-4)  0-6 (SEG0-6)   0-4           0-6           3
    FD6551  0-4 (DIG0-4)  0-6 (SEG0-6)   none          none          8

  The TM1650 has one more key column, 7, for KI1 and KI2 closed together. The
  CH455 calls its pins DIG0-3 and SEG0-7.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd655
          - fdhisi,fd6551
          - titanmec,tm1650
      - items:
          - enum:
              - fdhisi,fd650
              - wxicore,aip650
          - const: titanmec,tm1650
      - minItems: 1
        items:
          - enum:
              - etekmicro,et6226
              - wch,ch455
          - const: titanmec,tm1650

  reg:
    description: On an I2C bus, the address that the control command occupies.
    const: 0x24

  clk-gpios:
    description: The CLK pin. Other controllers may be on the same line.
    maxItems: 1

  dio-gpios:
    description: The DAT pin, which needs a pull-up.
    maxItems: 1

  clock-frequency:
    description: Highest clock rate that the lines can carry.
    minimum: 100
    maximum: 4000000

  interrupts:
    description:
      The DP/KP pin or the CH455's INT#, which falls when a key is pressed.
      There is then no segment 7.
    maxItems: 1

  wakeup-source: true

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
            const: fdhisi,fd655
    then:
      properties:
        clock-frequency:
          maximum: 2000000
        interrupts: false
        wakeup-source: false

  - if:
      properties:
        compatible:
          contains:
            const: fdhisi,fd6551
    then:
      properties:
        clock-frequency:
          maximum: 1000000
        interrupts: false
        linux,keymap: false
        wakeup-source: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/interrupt-controller/irq.h>

    front-panel {
        compatible = "titanmec,tm1650";
        clk-gpios = <&gpio 3 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 2 (GPIO_OPEN_DRAIN | GPIO_PULL_UP)>;
        vcc-supply = <&vcc_3v3>;
        label = "front";

        interrupts = <4 IRQ_TYPE_EDGE_FALLING>;
        wakeup-source;
        linux,keymap = <MATRIX_KEY(0, 0, KEY_OK)>,
                       <MATRIX_KEY(1, 0, KEY_MENU)>;
    };

  - |
    #include <dt-bindings/leds/common.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@24 {
            compatible = "fdhisi,fd6551";
            reg = <0x24>;
            default-brightness = <4>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <4 0>, <4 1>, <4 2>, <4 3>, <4 4>, <4 5>, <4 6>;
                };

                digit@1 {
                    reg = <1>;
                    segments = <3 0>, <3 1>, <3 2>, <3 3>, <3 4>, <3 5>, <3 6>;
                };

                digit@2 {
                    reg = <2>;
                    segments = <2 0>, <2 1>, <2 2>, <2 3>, <2 4>, <2 5>, <2 6>;
                };

                digit@3 {
                    reg = <3>;
                    segments = <1 0>, <1 1>, <1 2>, <1 3>, <1 4>, <1 5>, <1 6>;
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@0,2 {
                    reg = <0 2>;
                    color = <LED_COLOR_ID_WHITE>;
                    function = LED_FUNCTION_SD;
                    linux,default-trigger = "mmc0";
                };

                led@0,4 {
                    reg = <0 4>;
                    function = "colon";
                };
            };
        };
    };

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1641.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan Micro TM1641 and similar LED and key controllers

maintainers:
  - Tmled maintainers <maintainers@users.noreply.tmled.example>

description: |
  Controllers with a strobe, a clock and a data line, least significant bit
  first. They sit on GPIOs, or on an SPI bus with STB as the chip select.
  Several may share CLK, or CLK and DIO, if each has its own STB.

    Chip     Grids    Segments                     Key rows    Key columns
    FD620    0-4      0-7 (SEG1-8)                 0 (KI)      0-6 (KS1-7)
    TM1616   0-3      0-6 (SEG1-7)                 none        none
    TM1617   0, 1, 6  4-11 (SEG5-12)               0 (K1)      4-9 (KS5-10)
    TM1618   0-6      0-4 (SEG1-5), 5-7 (SEG12-14) 0 (K2)      0-4 (KS1-5)
    TM1620   0-5      0-7 (SEG1-8), 8-9 (SEG13-14) none        none
    TM1620B  0-6      0-5 (SEG1-6), 6-8 (SEG12-14) 0 (K2)      0-5 (KS1-6)
    TM1623   0-6      0-13 (SEG1-14)               0-2         0-9 (KS1-10)
    TM1624   0-6      0-13 (SEG1-14)               none        none
    TM1628   0-6      0-9, 11-13 (SEG1-10, 12-14)  0-1 (K1-2)  0-9 (KS1-10)
    TM1629   0-7      0-15 (SEG1-16)               0-3         0-7 (KS1-8)
    TM1629A  0-7      0-15 (SEG1-16)               none        none
    TM1629B  0-7      0-13 (SEG1-14)               0-1         0-7 (KS1-8)
    TM1629C  0-7      0-14 (SEG1-15)               0           0-7 (KS1-8)
    TM1629D  0-7      0-11 (SEG1-12)               0-3         0-7 (KS1-8)
    TM1630   0-4      1-7 (SEG2-8), 8 (SEG14)      0 (K2)      1-7 (KS2-8)
    TM1638   0-7      0-9 (SEG1-10)                0-2 (K1-3)  0-7 (KS1-8)
    TM1641   0-6      0-13 (SEG1-14)               0-2 (K1-3)  0-9 (KS1-10)

  In each half of a key byte, row 0 of the TM1623 is the lowest bit, and row 0
  of the TM1629, TM1629C and TM1629D is the highest.

  Grid n is the pin GRID(n+1). The pins SEG14/GRID5, SEG13/GRID6, SEG12/GRID7
  and the FD620's SEG8/DIG5 are each a segment or a grid, never both, and a
  chip that uses a grid uses all lower ones as grids too.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd620
          - titanmec,tm1616
          - titanmec,tm1617
          - titanmec,tm1618
          - titanmec,tm1620
          - titanmec,tm1620b
          - titanmec,tm1623
          - titanmec,tm1624
          - titanmec,tm1628
          - titanmec,tm1629
          - titanmec,tm1629a
          - titanmec,tm1629b
          - titanmec,tm1629c
          - titanmec,tm1629d
          - titanmec,tm1630
          - titanmec,tm1638
          - titanmec,tm1641
      - items:
          - const: wxicore,aip1618
          - const: titanmec,tm1618
      - items:
          - enum:
              - fdhisi,fd628
              - princeton,pt6964
              - wxicore,aip1628
          - const: titanmec,tm1628
      - minItems: 1
        items:
          - enum:
              - titanmec,tm1628a
              - titanmec,tm1668
          - const: titanmec,tm1628

  reg:
    maxItems: 1

  stb-gpios:
    description: The STB pin, which is active low.
    maxItems: 1

  clk-gpios:
    description: The CLK pin.
    maxItems: 1

  dio-gpios:
    description: The DIO or DIN pin. Keys need a pull-up on it.
    maxItems: 1

  dout-gpios:
    description: The DOUT pin, if there is one and it is not tied to DIN.
    maxItems: 1

  clock-frequency:
    description: Highest clock rate that the GPIO lines can carry.
    minimum: 100
    maximum: 1000000

  spi-max-frequency:
    minimum: 100
    maximum: 1000000

  spi-3wire: true
  spi-cpha: true
  spi-cpol: true

required:
  - compatible

allOf:
  - $ref: titanmec,panel-common.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

  - if:
      required:
        - reg
    then:
      properties:
        stb-gpios: false
        clk-gpios: false
        dio-gpios: false
        dout-gpios: false
        clock-frequency: false
    else:
      properties:
        spi-3wire: false
        spi-cpha: false
        spi-cpol: false
        spi-lsb-first: false
        spi-max-frequency: false
      required:
        - stb-gpios
        - clk-gpios
        - dio-gpios

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - titanmec,tm1623
                - titanmec,tm1629
                - titanmec,tm1641
    then:
      properties:
        dout-gpios: false

  - if:
      properties:
        compatible:
          contains:
            enum:
              - titanmec,tm1616
              - titanmec,tm1620
              - titanmec,tm1624
              - titanmec,tm1629a
    then:
      properties:
        linux,keymap: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>

    front-panel {
        compatible = "titanmec,tm1617";
        stb-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
        clk-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 24 (GPIO_ACTIVE_HIGH | GPIO_PULL_UP)>;
        clock-frequency = <100000>;

        linux,keymap = <MATRIX_KEY(0, 4, KEY_VOLUMEDOWN)>,
                       <MATRIX_KEY(0, 5, KEY_VOLUMEUP)>;
        keypad,num-rows = <1>;
        keypad,num-columns = <6>;
        poll-interval = <30>;
        autorepeat;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <1 4>, <1 5>, <1 6>, <1 7>, <1 8>, <1 9>, <1 10>, <1 11>;
            };

            digit@1 {
                reg = <1>;
                segments = <0 4>, <0 5>, <0 6>, <0 7>, <0 8>, <0 9>, <0 10>;
            };
        };
    };

  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "fdhisi,fd628", "titanmec,tm1628";
            reg = <0>;
            spi-3wire;
            spi-lsb-first;
            spi-max-frequency = <500000>;

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                digit@0 {
                    reg = <0>;
                    segments = <0 3>, <1 3>, <2 3>, <3 3>, <4 3>, <5 3>, <6 3>;
                };

                digit@1 {
                    reg = <1>;
                    segments = <0 2>, <1 2>, <2 2>, <3 2>, <4 2>, <5 2>, <6 2>;
                };

                digit@2 {
                    reg = <2>;
                    segments = <0 1>, <1 1>, <2 1>, <3 1>, <4 1>, <5 1>, <6 1>;
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@0,4 {
                    reg = <0 4>;
                    function = "colon";
                    titanmec,after-digit = <0>;
                };
            };
        };
    };

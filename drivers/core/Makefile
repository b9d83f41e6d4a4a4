# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_TMLED)		+= tmled.o
tmled-y				:= probe.o panel.o node.o worker.o light.o keys.o linedisp.o \
				   gpio.o 2wire.o 3wire.o

obj-$(CONFIG_TMLED_TM1650)	+= tm1650.o
tm1650-y			:= tm1650-driver.o tm1650-commands.o tm1650-addresses.o

obj-$(CONFIG_TMLED_TM1641)	+= tm1641.o
tm1641-y			:= tm1641-driver.o tm1641-commands.o spi.o

# SPDX-License-Identifier: GPL-2.0-only
# ../tmledctl/common.mk has the targets and the variables.

NAME := tmled-mqtt
SHARED := $(wildcard $(addprefix ../tmledctl/lib/,settings/chips.c panel/*.c system/*.c util/*.c))
SOURCES := $(wildcard *.c) $(SHARED:../tmledctl/%=%)
LIBRARIES := libevdev libmosquitto json-c
PACKAGES := libevdev-dev libmosquitto-dev libjson-c-dev

vpath %.c ../tmledctl

include ../tmledctl/common.mk

# libmosquitto decides what its callbacks take.
OWN_FLAGS += -Wno-unused-parameter

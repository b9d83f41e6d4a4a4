# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# The whole tree as a folder of the kernel, of which only that folder is compiled.

NEEDED=(64BIT MODULES AUXDISPLAY GPIOLIB INPUT NEW_LEDS LEDS_CLASS BACKLIGHT_CLASS_DEVICE
	CONFIGFS_FS)
OPTIONAL=(I2C SPI OF SUSPEND KUNIT)
DRIVERS=(TMLED TMLED_TM1650 TMLED_TM1641)
MODULES=("${DRIVERS[@]}" TMLED_CONFIGFS TMLED_SIM)
OPTIONS=(TMLED_CLASS=y TMLED_EXTRAS=y)

arch=$(host_arch | sed s/amd64/x86_64/)
built=$kept/$arch/$HOME_IN_KERNEL
# A warning must not vanish because its file was compiled in an earlier run.
rm -rf "$built"

# compile SETTING...: on top of allnoconfig
compile() {
	mkdir "$linux/$HOME_IN_KERNEL"
	tar -c --exclude=.git --exclude=.build --exclude='*.o' . | tar -x -C "$linux/$HOME_IN_KERNEL"
	sed -i "\$a source \"$HOME_IN_KERNEL/Kconfig\"" "$linux/drivers/auxdisplay/Kconfig"
	sed -i '$a obj-y += tmled/' "$linux/drivers/auxdisplay/Makefile"

	printf 'CONFIG_%s\n' "${NEEDED[@]/%/=y}" "$@" | configure "$arch"
	nothing_dropped "$arch"
	kernel_make "$arch" W=1 "$HOME_IN_KERNEL/"
}

# link OBJECT...: list in $work/imports what they need of the kernel, which has none of ours
link() {
	nm -j --defined-only --extern-only "$@" | sort -u >"$work/exports"
	nm -j -u "$@" | sort -u | comm -23 - "$work/exports" >"$work/imports"
	lacks -E '^tm(led|16)' "$work/imports"
}

link_modules() {
	local objects

	mapfile -t objects < <(sed "s|^|$kept/$arch/|" "$built/modules.order")
	link "${objects[@]}"
}

test_built_in() {
	compile "${OPTIONAL[@]/%/=y}" "${MODULES[@]/%/=y}" "${OPTIONS[@]}" TMLED_KUNIT_TEST=y
	# Built in, all our files share one name space.
	ld -r -o "$work/all.o" --whole-archive "$built/built-in.a"
	link "$work/all.o"
	prints ' __initcall__kmod_tm1650' nm "$work/all.o"
}

test_as_modules() {
	compile "${OPTIONAL[@]/%/=y}" "${MODULES[@]/%/=m}" "${OPTIONS[@]}" TMLED_KUNIT_TEST=m
	link "$built"/drivers/{tmled,tm1650,tm1641}.o
	has '^i2c_' "$work/imports"
	has '^spi_' "$work/imports"
	link_modules
}

# alone FRONT-END SETTING...: the front end is a function that the modules then call
alone() {
	compile "${OPTIONAL[@]/%/=y}" "${DRIVERS[@]/%/=m}" "${@:2}"
	link_modules
	is "$1" grep -xE 'linedisp_register|class_register' "$work/imports"
}

test_core_alone() {
	alone linedisp_register
}

test_class_alone() {
	alone class_register TMLED_CLASS=y
}

test_extras_alone() {
	alone linedisp_register TMLED_EXTRAS=y
}

test_configfs_alone() {
	alone linedisp_register TMLED_CONFIGFS=m
}

test_without_buses_tree_or_suspend() {
	compile "${MODULES[@]/%/=m}" "${OPTIONS[@]}"
	link_modules
	lacks -E '^_*(devm_)?(i2c|spi)_' "$work/imports"
}

run_tests whole "$HERE/whole.sh"

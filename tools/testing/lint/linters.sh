# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154
# One function a linter, run from the top of the tree with "set -e".

# files [FIND TEST]...: the project's own files, without what was built
files() {
	find . \( -name .git -o -name .build -o -name '*cache*' \) -prune -o -type f \
		! -name '*.mod.c' ! -name '*.[od]' ! -name '*.ko' ! -name '*.mod' ! -name '*.cmd' \
		! -name Module.symvers ! -name modules.order "$@" -printf '%P\n' | sort
}

# scripts REGEX SUFFIX: files with that interpreter or that suffix
scripts() {
	# shellcheck disable=SC2016
	files | xargs awk -v interpreter="^#!.*[/ ]($1)( |\$)" -v suffix="\\\\.($2)\$" '
		$0 ~ interpreter || FILENAME ~ suffix { print FILENAME }
		{ nextfile }'
}

kernel_script() {
	local source

	"$RIG/need" perl
	source=$("$RIG/kernel" source)
	echo "$source/scripts/$1"
}

# excepted FILE: the types of checkpatch message that do not apply to it
excepted() {
	local pattern types all=NONE

	while read -r pattern types; do
		# shellcheck disable=SC2053
		[[ $pattern == '#'* || $1 != $pattern ]] || all+=,$types
	done <tools/testing/lint/checkpatch-exceptions
	echo "$all"
}

lint_checkpatch() {
	local checkpatch file types status=0
	local -A groups

	checkpatch=$(kernel_script checkpatch.pl)
	for file in $(listed files -name '*.[ch]'); do
		groups[$(excepted "$file")]+=" $file"
	done
	for types in "${!groups[@]}"; do
		xargs "$checkpatch" --no-tree --strict --terse --quiet --no-summary --show-types \
			--ignore "$types" --file <<<"${groups[$types]}" || status=1
	done
	return $status
}

lint_sparse() {
	local kernel=6.12-amd64

	"$RIG/need" sparse
	"$RIG/modules" $kernel >/dev/null
	lock modules "$BUILD/$kernel"
	prints '^  CHECK .*/drivers/' kbuild $kernel --no-silent C=2 modules
	lacks -hE ': (warning|error)' "$work/stdout" "$work/stderr"
}

lint_kernel_doc() {
	local kernel_doc

	kernel_doc=$(kernel_script kernel-doc)
	files -name '*.[ch]' | silent xargs "$kernel_doc" -none -Wall
}

lint_shellcheck() {
	"$RIG/need" shellcheck
	scripts 'sh|bash|dash' 'sh|bash' | xargs shellcheck --external-sources --format=gcc
}

# Debian's Python, which has Debian's modules, whatever else is in PATH
lint_flake8() {
	"$RIG/need" python3-flake8
	scripts python3 py | xargs /usr/bin/python3 -m flake8 --config tools/testing/lint/python.cfg
}

# A folder at a time, and scripts alone, since several of them are called "run".
lint_mypy() {
	local file status=0

	"$RIG/need" python3-mypy
	for file in $(listed scripts python3 py | grep -vE '^tools/testing/(tests\.d|e2e|overlays|install|tmledctl)/' |
		sed 's|/[^/]*\.py$||' | sort -u); do
		MYPYPATH=$(dirname "$file") /usr/bin/python3 -m mypy --strict --no-error-summary \
			--cache-dir "$BUILD/mypy" "$file" || status=1
	done
	return $status
}

lint_rst() {
	"$RIG/need" python3-docutils
	files -name '*.rst' | xargs /usr/bin/python3 tools/testing/lint/rst.py
}

# With a planted fault too, so that a check that sees nothing cannot pass.
lint_layers() {
	local planted=$BUILD/layers

	"$RIG/need" python3
	/usr/bin/python3 tools/testing/lint/layers.py drivers
	mkdir -p "$planted/core"
	echo '#include "class/text.h"' >"$planted/core/worker.c"
	exits 1 /usr/bin/python3 tools/testing/lint/layers.py "$planted"
	has worker.c "$work/stdout"
}

lint_tmledctl_layers() {
	local planted=$BUILD/tmledctl-layers

	"$RIG/need" python3
	/usr/bin/python3 tools/testing/lint/tmledctl-layers.py tools/tmledctl
	mkdir -p "$planted"/{clock,lib/util}
	echo '#include "lib/panel/panel.h"' >"$planted/lib/util/up.c"
	echo '#include "doctor/report.h"' >"$planted/clock/across.c"
	exits 1 /usr/bin/python3 tools/testing/lint/tmledctl-layers.py "$planted"
	has 'up.c:1: ' "$work/stdout"
	has 'across.c:1: ' "$work/stdout"
}

# The rig's own scripts are tools, and no tests. assertions.bad has a planted fault of each kind.
lint_assertions() {
	local lint=(/usr/bin/python3 tools/testing/lint/assertions.py)

	"$RIG/need" python3 shfmt
	scripts 'sh|bash' 'sh|bash' | grep ^tools/testing/ | grep -vE '^tools/testing/(rig|demo)/' |
		xargs "${lint[@]}"
	exits 1 "${lint[@]}" tools/testing/lint/assertions.bad
	cut -d : -f 2 "$work/stdout" |
		is "$(grep -n '# bad$' tools/testing/lint/assertions.bad | cut -d : -f 1)" cat
}

lint_spdx() {
	local file status=0

	for file in $(listed files -name '*.[ch]') \
		$(listed scripts 'sh|bash|python3' 'sh|bash|py|rst|dts[io]?'); do
		[[ $(head -n 3 "$file") == *SPDX-License-Identifier:*GPL-2.0-only* ]] && continue
		echo "$file: no SPDX line with GPL-2.0-only"
		status=1
	done
	return $status
}

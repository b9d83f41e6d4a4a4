# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What every shell test is written in. A step gets this from step.sh, and a guest
# has it as /rig/helpers.sh. A file defines functions test_NAME and calls run_tests.
# Each test runs in a subshell, until its first failure.

# The folder for scratch files
work=${work:-/tmp}
# Only the tests whose names hold this pattern run.
ONLY=${ONLY:-}
# How long "becomes" and "soon" wait
PATIENCE_S=20
failures=0

# fail LINE...: the note on disk fails the test even from a pipe or a substitution.
fail() {
	printf '%s\n' "$@" >>"$work/.failure"
	exit 1
}

# skip REASON: for what this host or guest cannot do
skip() {
	echo "$*" >&2
	exit 77
}

# is EXPECTED COMMAND...: the command succeeds and prints exactly this
is() {
	_expected=$1
	shift
	_got=$("$@") || fail "$*: exit status $?"
	[ "$_got" = "$_expected" ] || fail "$*: printed '$_got', not '$_expected'"
}

# becomes EXPECTED COMMAND...: the same, sooner or later
becomes() {
	_expected=$1 _tries=$((PATIENCE_S * 10))
	shift
	until _got=$("$@" 2>"$work/.errors") && [ "$_got" = "$_expected" ]; do
		[ $((_tries -= 1)) -gt 0 ] ||
			fail "$*: still fails or prints '$_got', not '$_expected'" "$(cat "$work/.errors")"
		sleep 0.1
	done
}

# soon COMMAND...: it succeeds sooner or later
soon() {
	_tries=$((PATIENCE_S * 10))
	until _got=$("$@" 2>&1); do
		[ $((_tries -= 1)) -gt 0 ] || fail "$*: still fails" "$_got"
		sleep 0.1
	done
}

# has [GREP OPTION]... PATTERN FILE: a line of the file matches
has() {
	for _file; do :; done
	grep -q "$@" </dev/null || fail "no match for $*, which holds:" "$(head -n 60 "$_file" 2>&1)"
}

# lacks [GREP OPTION]... PATTERN FILE...: the files can be read, and no line matches
lacks() {
	for _file; do :; done
	[ -e "$_file" ] || fail "lacks $*: no such file"
	_got=$(grep "$@" 2>&1 </dev/null) && _status=0 || _status=$?
	[ "$_status" = 1 ] || fail "lacks $*:" "$_got"
}

# listed COMMAND...: its output, for a loop, which must not run over nothing
listed() {
	_got=$("$@") || fail "$*: exit status $?"
	[ "$_got" ] || fail "$*: printed nothing"
	printf '%s\n' "$_got"
}

# attempt COMMAND...: leaves its output in $work/stdout and $work/stderr, for the next five
attempt() {
	_command=$*
	("$@") >"$work/stdout" 2>"$work/stderr" && _status=0 || _status=$?
}

fail_attempt() {
	fail "$_command: $1" "$(cat "$work/stdout" "$work/stderr")"
}

# exits STATUS COMMAND...
exits() {
	_expected=$1
	shift
	attempt "$@"
	[ "$_status" != "$_expected" ] || return 0
	[ "$_status" != 77 ] || skip "$(tail -n 1 "$work/stderr")"
	fail_attempt "exit status $_status, not $_expected"
}

# fails COMMAND...: with any status, but it was found and not killed
fails() {
	attempt "$@"
	[ $((_status > 0 && _status < 126)) = 1 ] || fail_attempt "exit status $_status"
}

# silent COMMAND...: it succeeds with no word, not even a warning
silent() {
	exits 0 "$@"
	[ ! -s "$work/stdout" ] || fail_attempt "it printed:"
	[ ! -s "$work/stderr" ] || fail_attempt "it warned:"
}

# prints PATTERN COMMAND...: it succeeds, and a line of its output matches
prints() {
	_pattern=$1
	shift
	exits 0 "$@"
	grep -q -- "$_pattern" "$work/stdout" || fail_attempt "no '$_pattern' in:"
}

# refuses STATUS PATTERN COMMAND...: it fails so, says why, and prints no result
refuses() {
	_expected=$1 _pattern=$2
	shift 2
	exits "$_expected" "$@"
	grep -q -- "$_pattern" "$work/stderr" || fail_attempt "no error '$_pattern' in:"
	[ ! -s "$work/stdout" ] || fail_attempt "it printed a result:"
}

# at_end COMMAND: run it when the test ends, after stopping the jobs
at_end() {
	_ending="$1; ${_ending-}"
	trap end_test EXIT
}

# A job that has failed unnoticed was no load on the test, and no witness to it.
end_test() {
	set +e
	_dead=
	for _job in ${_jobs-}; do
		kill "$_job" 2>/dev/null || wait "$_job" || _dead="$_dead $?"
	done
	wait
	eval "$_ending" || :
	[ -z "$_dead" ] || fail "a job had ended with status$_dead:" "$(cat "$work/job.err")"
}

# start COMMAND...: in the background, as $job, until the test ends
start() {
	"$@" >"$work/job.out" 2>"$work/job.err" &
	job=$!
	_jobs="${_jobs-} $job"
	at_end :
}

# job_ends STATUS
job_ends() {
	wait "$job" && _status=0 || _status=$?
	_jobs=$(echo "${_jobs-} " | sed "s/ $job / /")
	[ "$_status" = "$1" ] || fail "exit status $_status, not $1: $(cat "$work/job.err")"
}

# A file may define these two anew. The first runs in each test's subshell.
set_up() { :; }
tidy_up() { :; }

# chosen NAME: $ONLY lets this test run
chosen() {
	# shellcheck disable=SC2254 # a pattern
	case $1 in
	*$ONLY*) ;;
	*) return 1 ;;
	esac
}

# check NAME COMMAND...: one test, for a row of a table.
# Never call it under "if", "!", "&&" or "||", where the shell ignores set -e.
check() {
	if chosen "$1"; then always "$@"; fi
}

# always NAME COMMAND...: the same whatever the pattern, for what other tests depend on
always() {
	rm -f "$work/.failure" "$work/.output"
	(
		set -e
		shift
		# shellcheck disable=SC3040 # bash and busybox have it
		if (set -o pipefail) 2>/dev/null; then set -o pipefail; fi
		# shellcheck disable=SC2016,SC3028,SC3040,SC3044,SC3047 # only bash can name the command
		if [ "${BASH-}" ]; then
			shopt -s inherit_errexit
			set -o errtrace
			trap '[ $? = 77 ] || [ "$BASH_SUBSHELL" != '"$BASH_SUBSHELL"' ] ||
				echo "failed: $BASH_COMMAND" >&2' ERR
		fi
		set_up
		"$@"
	) >>"$work/.output" 2>&1
	_status=$?
	if [ -e "$work/.failure" ]; then
		cat "$work/.failure" >>"$work/.output"
		_status=1
	fi
	[ ! -s "$work/.output" ] || awk '{ print "# " $0 }' "$work/.output"
	case $_status in
	0) echo "ok $1" ;;
	77) echo "ok $1 # SKIP $(tail -n 1 "$work/.output")" ;;
	*) echo "not ok $1" && failures=$((failures + 1)) ;;
	esac
	tidy_up
}

# tests_in FILE...: the NAME of each function test_NAME
tests_in() {
	sed -n 's/^test_\([A-Za-z0-9_]*\) *().*/\1/p' "$@"
}

# run_tests PREFIX [FILE]...: the tests of this script, or of files that it has sourced,
# each reported as PREFIX.NAME. The same warning holds as for "check".
run_tests() {
	_prefix=$1
	shift
	[ $# -gt 0 ] || set -- "$0"
	_names=$(tests_in "$@") || _names=
	if [ -z "$_names" ] || [ "$(echo "$_names" | sort | uniq -d)" ]; then
		echo "not ok $_prefix: no tests, or two of one name, in $*"
		failures=$((failures + 1))
	fi
	for _name in $_names; do
		check "$_prefix.$_name" "test_$_name"
	done
	finish
}

# The status that a script ends with
finish() {
	[ "$failures" = 0 ]
}

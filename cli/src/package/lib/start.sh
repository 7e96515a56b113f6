# shellcheck shell=sh disable=SC2154
# How pek starts Java, from a checkout and from the package alike. The launcher that sources this
# has set $lib to this directory, $jar to the program, and $root to the one that has examples/.

fail() {
  printf 'error: %s\n' "$1" >&2
  exit 2
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java"
else
  java=$(command -v java) || fail "pek needs Java 17 or later: install it, or set JAVA_HOME"
fi

case $jar in
  *:*) fail "Java cannot run a program whose path has a colon: move $root" ;;
esac

# Java decodes arguments and file names as the locale says, and plain ASCII would lose them.
case $(locale charmap 2>/dev/null) in
  '' | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac

# Makes the file $1, whole or not at all: a class-data archive of one typical run, which shortens
# every start. It is a static one, since a dynamic one would leave out picocli's old class files.
# The run is long enough for the fast engine to translate, and uses the library and the database.
make_archive() {
  goal='findall(Q, queens(8, Q), Qs), msort(Qs, [First|_]), length(First, N), assertz(n(N)),
    retract(n(M)), X is M / 2, atom_codes(A, "a"), format("~w ~w~n", [A, X]), write(First), nl'
  if "$java" -XX:+UseSerialGC -XX:DumpLoadedClassList="$1.classes" -cp "$jar" pek.cli.Main \
    run -O3 "$root/examples/queens.pl" "$root/examples/qsort.pl" -g "$goal" --all --stats /dev/null &&
    "$java" -Xshare:dump -XX:SharedClassListFile="$1.classes" \
      -XX:SharedArchiveFile="$1.new" -cp "$jar" && [ -f "$1.new" ]; then
    mv -f "$1.new" "$1"
  fi </dev/null >/dev/null 2>&1
  rm -f "$1.classes" "$1.new"
}

# Becomes pek with these arguments. It uses the file $archive if there is one.
start() {
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS is a list of words.
  set -- $collector ${JAVA_OPTS:-} -cp "$jar" pek.cli.Main "$@"
  [ ! -f "$archive" ] || set -- -XX:SharedArchiveFile="$archive" "$@"
  exec "$java" "@$lib/jvm.options" "$@"
}

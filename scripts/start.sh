# Sourced by ./headroom, the packages' launcher and the window's tools.

# Under the C locale Java cannot name a file that has an accent.
case $(locale charmap 2>/dev/null || true) in
    '' | ANSI_X3.4-1968 | US-ASCII | ASCII)
        if [ "$(uname)" = Darwin ]; then LC_ALL=en_US.UTF-8; else LC_ALL=C.UTF-8; fi
        export LC_ALL
        ;;
esac

# Huge pages shorten Java's pauses. It prints a warning if they are asked for where there are none.
pages=
if grep -qsF '[madvise]' /sys/kernel/mm/transparent_hugepage/enabled; then pages=-XX:+UseTransparentHugePages; fi

# start JAVA OPTIONS_FILE [ARGUMENT...], whose arguments are Java's
start() {
    java=$1 options=$2
    shift 2
    export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
    if [ -t 2 ]; then terminal=true; else terminal=false; fi
    # In a run of a few seconds, Java's optimising compiler takes a core from the solver and never pays it back.
    case " $* " in
        *" --seconds"[\ =][0-5][\ .]*) compiler=-XX:TieredStopAtLevel=1 ;;
        *) compiler= ;;
    esac
    # shellcheck disable=SC2086 # The options are several words.
    exec "$java" "@$options" $pages $compiler -Dheadroom.terminal=$terminal ${HEADROOM_JAVA_OPTIONS:-} "$@"
}

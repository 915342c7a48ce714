# Sourced by ./headroom and by the packages' launcher.

# Under the C locale Java cannot name a file that has an accent.
case $(locale charmap 2>/dev/null || true) in
    '' | ANSI_X3.4-1968 | US-ASCII | ASCII)
        if [ "$(uname)" = Darwin ]; then LC_ALL=en_US.UTF-8; else LC_ALL=C.UTF-8; fi
        export LC_ALL
        ;;
esac

# start JAVA OPTIONS_FILE JAR [ARGUMENT...]
start() {
    java=$1 options=$2 jar=$3
    shift 3
    export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}"
    if [ -t 2 ]; then terminal=true; else terminal=false; fi
    # shellcheck disable=SC2086 # The options are several words.
    exec "$java" "@$options" -Dheadroom.terminal=$terminal ${HEADROOM_JAVA_OPTIONS:-} -jar "$jar" "$@"
}

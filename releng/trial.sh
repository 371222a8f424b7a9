# shellcheck shell=sh
# What the trials of the built product share. They read it from the root of the checkout.
# shellcheck disable=SC2034 # The trials use these.
root=$PWD archives=$PWD/releng/org.wearbench.product/target/products
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
chmod 755 "$scratch"

fail() {
  echo "FAILED: $1" >&2
  cat "$scratch/out" >&2
  exit 1
}

# expect STATUS COMMAND...: runs a command, and keeps all that it prints for "says".
expect() {
  wanted=$1 status=0
  shift
  printf 'Trying %s\n' "$*"
  "$@" >"$scratch/out" 2>&1 || status=$?
  [ "$status" -eq "$wanted" ] || fail "the status is $status, not $wanted"
  ! grep -q '^	at ' "$scratch/out" || fail "there is a stack trace"
}

says() {
  for pattern; do
    grep -q -- "$pattern" "$scratch/out" || fail "nothing matches: $pattern"
  done
}

one_line() {
  says "$1"
  [ "$(wc -l <"$scratch/out")" -eq 1 ] || fail "there is more than one line"
}

# unpack NAME: unpacks this system's archive into a folder of that name, and sets "home".
unpack() {
  mkdir "$scratch/$1"
  tar -xzf "$archives/wearbench-linux.gtk.$(uname -m).tar.gz" -C "$scratch/$1"
  home="$scratch/$1/wearbench"
}

# Builds the example plug-in from a copy, where nothing of ours but the site is within reach.
build_example_plugin() {
  cp -R "$root/examples/plugin" "$scratch/plugin"
  "$root/releng/maven" -B -ntp -f "$scratch/plugin" -Dwearbench.site="file:$root/releng/org.wearbench.site/target/repository" clean verify
  study=$scratch/plugin/running-in.study
  plugin=$scratch/plugin/com.example.wear/target/com.example.wear-1.0.0.jar
}

# conda_jdk VERSION PLATFORM: prints the folder of a conda-forge JDK, after fetching it once.
conda_jdk() {
  prefix=${XDG_CACHE_HOME:-$HOME/.cache}/wearbench/jdk-$1-$2
  if [ ! -d "$prefix/conda-meta" ]; then
    command -v micromamba >/dev/null || { echo "This trial fetches its JDKs with micromamba. Install that." >&2 && exit 1; }
    micromamba create -y -q -p "$prefix" -c conda-forge --platform "$2" --no-deps "openjdk=$1" >&2
  fi
  for jdk in "$prefix/lib/jvm" "$prefix/Library/lib/jvm" "$prefix"; do
    [ ! -d "$jdk/bin" ] || break
  done
  printf '%s\n' "$jdk"
}

# picture NAME: waits for the workbench to show the first study, and leaves a screenshot in .build.
picture() {
  window=$(timeout 200 xdotool search --sync --name 'first-study.*Wearbench' | head -n 1)
  [ -n "$window" ] || fail "the workbench did not open the study"
  # The window is painted some time after it shows.
  sleep 20
  mkdir -p "$root/.build"
  import -window root "$root/.build/$1.png"
  echo "Look at $root/.build/$1.png."
}
